package figures

import (
	"math"
	"testing"

	"searchroute/planner/examples"
	"searchroute/planner/flight"
	"searchroute/planner/scenario"
)

func TestALoopAppearsInsideTheTurnCircle(t *testing.T) {
	outside := Turns([]flight.Point{{X: -5}, {}, {X: 1, Y: 4}}, 1)[1]
	if outside.Loop || math.Abs(outside.Length-(math.Pi/2+3)) > 1e-9 || outside.Near != (flight.Point{Y: 1}) {
		t.Errorf("a quarter turn to the left gives %+v", outside)
	}
	inside := Turns([]flight.Point{{X: -5}, {}, {Y: 1}}, 1)[1]
	if !inside.Loop || math.Abs(inside.Sweep+5*math.Pi/3) > 1e-9 || inside.Near != (flight.Point{Y: 1}) {
		t.Errorf("a waypoint at the centre of the left circle gives %+v", inside)
	}
}

func TestThePopulationClimbs(t *testing.T) {
	climb := Peaks(1)
	if len(climb.Generations[30]) != 60 || climb.OnTop[0] > 35 || climb.OnTop[40] != 100 {
		t.Errorf("the share on the highest peak goes %v", climb.OnTop)
	}
}

func TestEachPatternVisitsEverySite(t *testing.T) {
	p, err := scenario.NewProblem(examples.All()[0].Scenario())
	if err != nil {
		t.Fatal(err)
	}
	for _, pattern := range Patterns(p).Patterns {
		if err := p.Check(scenario.Route{Visits: pattern.Visits}); err != nil || len(pattern.Visits) != len(p.Points) {
			t.Errorf("%s has %d visits: %v", pattern.Name, len(pattern.Visits), err)
		}
	}
}
