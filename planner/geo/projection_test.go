package geo

import (
	"testing"

	"searchroute/planner/flight"
)

func TestUnprojectUndoesProjectAtEveryDistance(t *testing.T) {
	for _, origin := range []LatLon{{1, 1}, {-60, 179.9}, {89.99, -30}} {
		for _, distance := range []float64{0, 1e-161, 1e-90, 1e-3, 1e3, 2e6} {
			p := flight.Toward(1).Scale(distance)
			if back := Project(origin, Unproject(origin, p)); back.Distance(p) > 1e-4 {
				t.Errorf("about %v, %v came back as %v", origin, p, back)
			}
		}
	}
}
