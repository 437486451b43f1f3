package scenario

import (
	"math"
	"slices"
	"strings"
	"testing"

	"searchroute/planner/flight"
)

// square runs from (0, 0) to (0, 4), with a site on each corner and one inside.
func square(t *testing.T, change func(*Scenario)) *Problem {
	t.Helper()
	s := &Scenario{Finish: &Position{0, 4}, Budget: 12, Sites: []Site{
		{ID: "a", At: Position{4, 0}, Weight: 1}, {ID: "b", At: Position{4, 4}, Weight: 2}, {ID: "inside", At: Position{3, 2}, Weight: 4},
		{ID: "home", Weight: 8}, {ID: "away", At: Position{0, 4}, Weight: 16},
	}}
	change(s)
	p, err := NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

var corners = Route{Visits: []int{0, 1}}

func TestSitesOnTheStartAndFinishAreVisitedFree(t *testing.T) {
	plan, err := square(t, func(*Scenario) {}).Plan(corners)
	if err != nil || !slices.Equal(plan.Visits, []string{"home", "a", "b", "away"}) || plan.Score != 27 || plan.Length != 12 || len(plan.Path) != 3 {
		t.Errorf("%+v, %v", plan, err)
	}
}

func TestASiteAtExactlyTheSensorRangeScoresOnce(t *testing.T) {
	for reach, want := range map[float64]float64{0.999: 27, 1: 31, 100: 31} {
		if plan, _ := square(t, func(s *Scenario) { s.SensorRange = reach }).Plan(corners); plan.Score != want {
			t.Errorf("range %g scores %g, want %g", reach, plan.Score, want)
		}
	}
}

func TestASitesRadiusAppliesToTheLegThatLeavesIt(t *testing.T) {
	p := square(t, func(s *Scenario) { s.Sites[0].TurnRadius = new(2.0) })
	if got, want := p.Length(corners), 4+2*math.Pi+4; math.Abs(got-want) > 1e-12 || p.StraightLength(corners) != 12 {
		t.Errorf("length %g, want %g", got, want)
	}
	if _, err := p.Plan(corners); err == nil || !strings.Contains(err.Error(), "2.28319 over") {
		t.Errorf("got %v", err)
	}
}

func TestRoundLegs(t *testing.T) {
	p := square(t, func(s *Scenario) { s.RoundLegs = true })
	if got := p.Length(Route{Visits: []int{0, 2}}); got != 4+2+4 {
		t.Errorf("length %g", got)
	}
}

func TestHeadingIsClockwiseFromNorth(t *testing.T) {
	p := square(t, func(s *Scenario) { s.Heading = new(90.0) })
	if p.Start.Heading.Distance(flight.Point{X: 1}) > 1e-15 {
		t.Errorf("heading %v", p.Start.Heading)
	}
}

// Ten degrees west of the origin at 60° N, the meridian leans east by about 10° × sin 60°.
func TestAGeographicHeadingFollowsTheMeridian(t *testing.T) {
	p, err := NewProblem(&Scenario{Geographic: true, Start: Position{170, 60}, Finish: &Position{-170, 60}, Heading: new(0.0)})
	if lean := 90 - p.Start.Heading.Angle()*180/math.Pi; err != nil || math.Abs(lean-8.68) > 0.05 || math.Abs(math.Abs(p.Origin.Lon)-180) > 1e-9 {
		t.Errorf("leans %g° about %v, %v", lean, p.Origin, err)
	}
}

func TestAFarSiteIsRefusedByName(t *testing.T) {
	for _, at := range []Position{{0, 18.2}, {180, 0}, {179.8, 0.1}} {
		_, err := NewProblem(&Scenario{Geographic: true, Sites: []Site{{ID: "far", At: at}}})
		if err == nil || !strings.Contains(err.Error(), `"far"`) || !strings.Contains(err.Error(), "2,000 km") {
			t.Errorf("%v: %v", at, err)
		}
	}
}

func TestCheckNamesTheBrokenRule(t *testing.T) {
	p := square(t, func(s *Scenario) { s.FixedOrder, s.Sites[2].Required = []string{"a", "b", "a"}, true })
	if err := p.Check(Route{Visits: []int{0, 2, 1, 0}}); err != nil {
		t.Error(err)
	}
	for want, route := range map[string]Route{
		"site number 10":       {Visits: []int{9}},
		`"b" too often`:        {Visits: []int{0, 1, 1}},
		`order at site "a"`:    {Visits: []int{0, 0, 1, 2}},
		`required site "insid`: {Visits: []int{0, 1, 0}},
		"waypoint turn model":  {Visits: []int{0, 2, 1, 0}, Headings: make([]float64, 6)},
	} {
		if err := p.Check(route); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", route, err)
		}
	}
}

func TestDetour(t *testing.T) {
	if got, want := square(t, func(*Scenario) {}).Detour(corners, 2), 2*math.Sqrt(5)-4; math.Abs(got-want) > 1e-12 {
		t.Errorf("got %g, want %g", got, want)
	}
}

func TestOnePlaceSpelledTwoWaysCostsNoLoop(t *testing.T) {
	p, err := NewProblem(&Scenario{Geographic: true, Start: Position{-121, 46}, TurnRadius: 900, Sites: []Site{
		{ID: "a", At: Position{-121.1, 46.3333333}}, {ID: "b", At: Position{238.9, 46 + 1.0/3}}, {ID: "c", At: Position{-121.1, 46.333334}},
	}})
	if err != nil || p.Length(Route{Visits: []int{0, 1}}) != p.Length(Route{Visits: []int{0}}) || p.Points[2] == p.Points[0] {
		t.Errorf("points %v, %v", p.Points, err)
	}
}
