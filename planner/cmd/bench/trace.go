package main

import (
	"runtime"
	"time"

	"searchroute/planner/internal/classic"
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/memetic"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// starter makes an engine as planner.Start does for one worker.
type starter func(*scenario.Problem, random.Source) engine.Engine

func startMemetic(p *scenario.Problem, source random.Source) engine.Engine {
	return memetic.New(p, source, 0)
}

func startWithoutCrossover(p *scenario.Problem, source random.Source) engine.Engine {
	return memetic.New(p, source, 0).WithoutCrossover()
}

func startClassic(p *scenario.Problem, source random.Source) engine.Engine {
	return classic.New(p, source, 0, classic.Knobs{})
}

// moment is when a run's best score rose.
type moment struct {
	seconds, score float64
	evaluations    int
}

type trace []moment

// follow runs an engine with seed 1 for some seconds, its set-up included, and checks its plan.
func follow(start starter, s *scenario.Scenario, seconds float64) (t trace, err error) {
	const step = 50
	runtime.GC()
	began := time.Now()
	p, err := scenario.NewProblem(s)
	if err != nil {
		return nil, err
	}
	e, score := start(p, random.New(1, 0)), 0.0
	for evaluations := 0; time.Since(began).Seconds() < seconds; evaluations += step {
		if best := e.Best(); best.Feasible && best.Score > score {
			score, t = best.Score, append(t, moment{time.Since(began).Seconds(), best.Score, evaluations})
		}
		e.Step(step)
	}
	_, err = p.Plan(e.Best().Route)
	return t, err
}

func (t trace) scoreAt(seconds float64) (score float64) {
	for _, m := range t {
		if m.seconds <= seconds {
			score = m.score
		}
	}
	return score
}

func (t trace) firstReaching(score float64) (moment, bool) {
	for _, m := range t {
		if m.score >= score {
			return m, true
		}
	}
	return moment{}, false
}
