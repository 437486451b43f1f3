package scenario_test

import (
	"strings"
	"testing"

	"searchroute/planner/scenario"
)

func TestProjectionWarningBeginsAtHalfAPercent(t *testing.T) {
	// Along the equator a degree is 111.3 km, and the stretch is about arc²/6.
	for _, c := range []struct {
		lon, budget float64
		want        string
	}{{9.8, 5e6, ""}, {10, 5e6, "0.51%"}, {17, 5e6, "1.49%"}, {17, 1e6, ""}} {
		p, err := scenario.NewProblem(&scenario.Scenario{Geographic: true, Budget: c.budget, Sites: []scenario.Site{{ID: "a", At: scenario.Position{X: c.lon}}}})
		if err != nil {
			t.Fatal(err)
		}
		if got := p.ProjectionWarning(); !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%+v: %s", c, got)
		}
	}
}
