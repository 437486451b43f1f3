package examples

import (
	"fmt"
	"math"
	"strconv"

	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// Layout is how a generated problem spreads its sites.
type Layout string

// The layouts.
const (
	Uniform   Layout = "uniform"
	Clustered Layout = "clustered"
	Grid      Layout = "grid"
)

// Generate returns a problem in the unit square, flown from west to east, whose
// budget reaches about half of the sites. The same arguments give the same problem.
func Generate(layout Layout, sites int, seed uint64) (*scenario.Scenario, error) {
	if layout != Uniform && layout != Clustered && layout != Grid {
		return nil, fmt.Errorf("the layout is %q; it must be %q, %q or %q", layout, Uniform, Clustered, Grid)
	}
	if sites < 0 || sites > scenario.MaxSites {
		return nil, fmt.Errorf("the number of sites is %d; it must lie between 0 and the limit of 20,000", sites)
	}
	return generate(layout, sites, seed), nil
}

func generate(layout Layout, sites int, seed uint64) *scenario.Scenario {
	source := random.New(seed, 0)
	side := math.Sqrt(float64(max(sites, 1)))
	s := &scenario.Scenario{
		Name:       fmt.Sprintf("%d %s sites, seed %d", sites, layout, seed),
		Start:      scenario.Position{X: 0, Y: 0.5},
		Finish:     &scenario.Position{X: 1, Y: 0.5},
		Budget:     rounded(1+0.3*side, 10),
		TurnRadius: rounded(min(0.05, 0.2/side), 1e4),
	}
	// Enough digits that sites seldom coincide, and no more, to keep links short.
	steps := 1e3
	if sites > 500 {
		steps = 1e4
	}
	place := placer(layout, sites, &source)
	for i := range sites {
		at := place(i)
		s.Sites = append(s.Sites, scenario.Site{
			ID:     strconv.Itoa(i + 1),
			At:     scenario.Position{X: rounded(at.X, steps), Y: rounded(at.Y, steps)},
			Weight: float64(1+source.Intn(20)) / 10,
		})
	}
	return s
}

func placer(layout Layout, sites int, source *random.Source) func(site int) scenario.Position {
	switch layout {
	case Grid:
		columns := max(1, int(math.Ceil(math.Sqrt(float64(sites)))))
		rows := (sites + columns - 1) / columns
		return func(site int) scenario.Position {
			return scenario.Position{X: (float64(site%columns) + 0.5) / float64(columns), Y: (float64(site/columns) + 0.5) / float64(rows)}
		}
	case Clustered:
		return clusterPlacer(2+int(math.Sqrt(float64(sites))/2), source)
	default:
		return func(int) scenario.Position { return scenario.Position{X: source.Float64(), Y: source.Float64()} }
	}
}

func clusterPlacer(clusters int, source *random.Source) func(site int) scenario.Position {
	reach := 0.4 / math.Sqrt(float64(clusters))
	centers := make([]scenario.Position, clusters)
	for i := range centers {
		centers[i] = scenario.Position{X: reach + (1-2*reach)*source.Float64(), Y: reach + (1-2*reach)*source.Float64()}
	}
	// Three uniform draws add up to a bell that stays within the reach.
	offset := func() float64 { return reach * (source.Float64() + source.Float64() + source.Float64() - 1.5) / 1.5 }
	return func(int) scenario.Position {
		center := centers[source.Intn(clusters)]
		return scenario.Position{X: center.X + offset(), Y: center.Y + offset()}
	}
}

func rounded(x, steps float64) float64 { return math.Round(x*steps) / steps }
