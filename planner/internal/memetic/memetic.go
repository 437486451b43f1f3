// Package memetic is the default engine.
package memetic

import (
	"slices"

	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// placeholder adds random sites while they fit, so that the other packages can run.
type placeholder struct {
	problem *scenario.Problem
	source  random.Source
	best    engine.Member
	steps   int
}

// New starts an engine.
func New(p *scenario.Problem, source random.Source, _ int) engine.Engine {
	e := &placeholder{problem: p, source: source}
	e.best = e.measure(nil)
	return e
}

// Effort returns about how many evaluations a run needs to converge.
func Effort(*scenario.Problem) int { return 3000 }

func (e *placeholder) measure(visits []int) engine.Member {
	r := scenario.Route{Visits: visits}
	length := e.problem.Length(r)
	return engine.Member{ID: e.steps, Route: r, Score: e.problem.NewMeter().Score(r), Length: length, Feasible: e.problem.Fits(length)}
}

func (e *placeholder) Step(evaluations int) {
	for range evaluations {
		if e.steps++; len(e.problem.Choices) == 0 {
			continue
		}
		site, visits := e.problem.Choices[e.source.Intn(len(e.problem.Choices))], slices.Clone(e.best.Route.Visits)
		visits = slices.DeleteFunc(visits, func(v int) bool { return v == site })
		if m := e.measure(slices.Insert(visits, e.source.Intn(len(visits)+1), site)); m.Beats(e.best) {
			e.best = m
		}
	}
}
func (e *placeholder) Best() engine.Member { return e.best }
func (e *placeholder) Members(limit int) []engine.Member {
	return []engine.Member{e.best}[:min(1, limit)]
}
func (e *placeholder) Progress() engine.Progress {
	return engine.Progress{Population: 1, MeanScore: e.best.Score, Stalled: e.steps >= 3000}
}
func (e *placeholder) Epoch() int            { return 1000 }
func (e *placeholder) Receive(engine.Member) {}
func (e *placeholder) Clone() engine.Engine  { twin := *e; return &twin }
