package planner_test

import (
	"fmt"

	"searchroute/planner"
	"searchroute/planner/scenario"
)

func Example() {
	problem, err := scenario.NewProblem(&scenario.Scenario{
		Finish: &scenario.Position{X: 8},
		Budget: 10,
		Sites: []scenario.Site{
			{ID: "ridge", At: scenario.Position{X: 4, Y: 3}, Weight: 5},
			{ID: "lake", At: scenario.Position{X: 4, Y: -1}, Weight: 2},
		},
	})
	if err != nil {
		panic(err)
	}
	run, err := planner.Start(problem, planner.Settings{Seed: 1})
	if err != nil {
		panic(err)
	}
	for run.Stop() == "" {
		run.Step(1000)
	}
	plan, err := run.Plan()
	if err != nil {
		panic(err)
	}
	fmt.Println(plan.Visits, plan.Score, plan.Length)
	// Output: [ridge] 5 10
}
