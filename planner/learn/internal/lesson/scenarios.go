package lesson

import (
	"math"
	"strconv"

	"searchroute/planner/examples"
	"searchroute/planner/scenario"
)

// scenarioOf returns one of the page's examples, or the problem made to deceive.
func scenarioOf(id string) (*scenario.Scenario, error) {
	if id == "twins" {
		return twins(), nil
	}
	example, err := examples.Find(id)
	if err != nil {
		return nil, err
	}
	return example.Scenario(), nil
}

// twins is a ring of pairs, one site of each a little heavier. The budget goes
// once round, with nothing to spare for the loop that a whole pair would take.
func twins() *scenario.Scenario {
	const pairs = 24
	s := &scenario.Scenario{Name: "Twin sites", Start: scenario.Position{X: 0.05, Y: 0.5}, Budget: 3.1, TurnRadius: 0.07}
	for pair := range pairs {
		sin, cos := math.Sincos(2 * math.Pi * float64(pair+1) / (pairs + 1))
		for twin, radius := range []float64{0.433, 0.467} {
			weight := 1.0
			if twin == pair/3%2 {
				weight = 1.5
			}
			s.Sites = append(s.Sites, scenario.Site{
				ID:     strconv.Itoa(len(s.Sites) + 1),
				At:     scenario.Position{X: math.Round(500-1000*radius*cos) / 1000, Y: math.Round(500+1000*radius*sin) / 1000},
				Weight: weight,
			})
		}
	}
	return s
}
