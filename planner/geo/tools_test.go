//go:build tools

package geo

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"searchroute/planner/flight"
)

// TestProjectionAgainstTools goes out to the 2,000 km that planning allows,
// from origins that put the antimeridian or a pole within reach.
func TestProjectionAgainstTools(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, origin := range []LatLon{{46, -119}, {0, 0}, {-17, 180}, {52, -179.9}, {85, 30}, {-89.99, -100}, {90, 0}, {-90, 45}} {
		points, places := make([]flight.Point, 500), make([]LatLon, 500)
		var input strings.Builder
		for i := range points {
			points[i] = flight.Toward(2 * math.Pi * random.Float64()).Scale(2000e3 * math.Pow(random.Float64(), 3))
			places[i] = Unproject(origin, points[i])
			fmt.Fprintf(&input, "%.13f %.13f\n", places[i].Lat, places[i].Lon)
		}
		for _, tool := range []string{
			fmt.Sprintf("GeodesicProj -z %g %g -p 6", origin.Lat, origin.Lon),
			fmt.Sprintf("proj -r -f %%.6f +proj=aeqd +ellps=WGS84 +lat_0=%g +lon_0=%g", origin.Lat, origin.Lon),
		} {
			worst := 0.0
			for i, want := range projectedBy(t, tool, input.String(), len(points)) {
				apart := max(Project(origin, places[i]).Distance(want), points[i].Distance(want))
				if worst = max(worst, apart); !(apart < 1e-3) {
					t.Fatalf("%s: %v is at %v; we have it at %v, and had unprojected %v", tool, places[i], want, Project(origin, places[i]), points[i])
				}
			}
			t.Logf("%s: at worst %.2g m apart", tool, worst)
		}
	}
}

func projectedBy(t *testing.T, tool, input string, count int) []flight.Point {
	words := strings.Fields(tool)
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.Output()
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	if err != nil || len(lines) != count {
		t.Fatalf("%s (from proj-bin or geographiclib-tools): %v, %d lines", tool, err, len(lines))
	}
	points := make([]flight.Point, count)
	for i, line := range lines {
		if _, err := fmt.Sscan(line, &points[i].X, &points[i].Y); err != nil {
			t.Fatalf("%s said %q", tool, line)
		}
	}
	return points
}
