// Package figures works out the small pictures of the report.
package figures

import (
	"searchroute/planner/internal/ga"
	"searchroute/planner/internal/random"
)

const (
	peaksPopulation  = 60
	peaksGenerations = 40
	curveSteps       = 400
)

// Climb is a run of the f12 example. Each point is an x with its height.
type Climb struct {
	Curve [][2]float64 `json:"curve"`
	// Generations holds the members of each, from the first population on.
	Generations [][][2]float64 `json:"generations"`
	// OnTop is the percentage of each generation on the highest peak.
	OnTop []float64 `json:"onTop"`
}

// Peaks runs the example of §4.2 with its population of 60.
func Peaks(seed uint64) (climb Climb) {
	var peaks ga.Peaks
	for i := range curveSteps + 1 {
		x := float64(i) / curveSteps
		climb.Curve = append(climb.Curve, [2]float64{x, peaks.Height(x)})
	}
	population := ga.NewPeaksPopulation(peaksPopulation, random.New(seed, 0))
	for len(climb.Generations) <= peaksGenerations {
		if population.Step(peaks); population.LastBirth().Remaining > 0 {
			continue
		}
		var members [][2]float64
		onTop := 0.0
		for _, m := range population.Members() {
			x := peaks.Position(m.Genome)
			members = append(members, [2]float64{x, m.Raw})
			if x < firstValley {
				onTop++
			}
		}
		climb.Generations, climb.OnTop = append(climb.Generations, members), append(climb.OnTop, 100*onTop/float64(len(members)))
	}
	return climb
}

// firstValley is where 5.1πx + 0.5 reaches π, to the right of the highest peak.
const firstValley = 0.16487
