package main

import (
	"fmt"
	"runtime"
	"time"

	"searchroute/planner"
	"searchroute/planner/examples"
	"searchroute/planner/scenario"
)

// measureScale shows how set-up time and memory grow with the number of sites.
func measureScale() error {
	fmt.Println("\n| Sites | Set-up | A route that uses 90% of the budget | Heap after set-up | Memory taken from the system after 5 s |\n|---|---|---|---|---|")
	for _, sites := range []int{2000, 5000, 10000, 20000} {
		s, err := examples.Generate(examples.Uniform, sites, 1)
		if err != nil {
			return err
		}
		idle, began := memory(), time.Now()
		p, err := scenario.NewProblem(s)
		if err != nil {
			return err
		}
		run, err := planner.Start(p, planner.Settings{Seed: 1, Evaluations: planner.MaxEvaluations})
		if err != nil {
			return err
		}
		setUp, ready := time.Since(began), memory()
		for run.Snapshot(0).Best.Length < 0.9*s.Budget {
			run.Step(100)
		}
		routed := time.Since(began)
		for time.Since(began) < 5*time.Second {
			run.Step(1000)
		}
		fmt.Printf("| %d | %d ms | %d ms | %.1f MB | %.0f MB |\n", sites, setUp.Milliseconds(), routed.Milliseconds(), float64(ready.HeapAlloc-idle.HeapAlloc)/1e6, float64(memory().Sys)/1e6)
	}
	return nil
}

func memory() (stats runtime.MemStats) {
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats
}

// measureOptions shows how soon a run with turns and a sensor comes near its own final score.
func measureOptions() error {
	fmt.Println("\n| 500 sites | Turn model | Score at 5 s | Score at 60 s | Short by |\n|---|---|---|---|---|")
	for _, c := range []struct {
		layout examples.Layout
		model  string
	}{{examples.Uniform, scenario.Waypoint}, {examples.Clustered, scenario.Waypoint}, {examples.Uniform, scenario.Dubins}} {
		s, err := examples.Generate(c.layout, 500, 1)
		if err != nil {
			return err
		}
		s.TurnModel, s.TurnRadius, s.SensorRange, s.Budget = c.model, 0.02, 0.03, 5
		t, err := follow(startMemetic, s, 60)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %.1f | %.1f | %.2f%% |\n", c.layout, c.model, t.scoreAt(5), t.scoreAt(60), 100*(1-t.scoreAt(5)/t.scoreAt(60)))
	}
	return nil
}
