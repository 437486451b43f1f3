// Package memetic is the default engine: a genetic algorithm on whole routes,
// in which every child is improved by local search before it competes.
//
// A run is a series of rounds, each with a larger population than the last, so
// that it has a good answer early and a better one for every doubling of time.
// One evaluation is the start of a birth, or one move of its local search.
package memetic

import (
	"slices"

	"searchroute/planner/internal/eax"
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/random"
	"searchroute/planner/internal/tour"
	"searchroute/planner/scenario"
)

var tune = &tour.Tune

// Engine implements engine.Engine.
type Engine struct {
	graph *tour.Graph
	// tour is the member being born. Its random stream is the engine's.
	tour  *tour.Tour
	birth birth
	round round
	// champions holds the best members of earlier rounds and other islands.
	champions []*member
	record    record
	story     story

	fixedPopulation int
	evaluations     int
	generation      int
	lastID          int

	scratch
}

// scratch holds nothing from one evaluation to the next.
type scratch struct {
	crossover *eax.Crossover
	meter     *scenario.Meter
	trial     []int32
}

func newScratch(g *tour.Graph) scratch {
	return scratch{crossover: eax.New(g), meter: g.Problem.NewMeter()}
}

// New starts an engine. With a population of 0 it chooses its own.
func New(p *scenario.Problem, source random.Source, population int) engine.Engine {
	g := tour.NewGraph(p)
	e := &Engine{graph: g, tour: tour.New(g, source), fixedPopulation: population, scratch: newScratch(g)}
	e.tour.Build(0, 0)
	e.birth.operator = "start"
	e.keep(e.tour.Order())
	e.startRound()
	return e
}

// Effort returns about how many evaluations a run needs to converge.
func Effort(p *scenario.Problem) int { return 2000 + 1000*len(p.Choices) }

// Step implements engine.Engine.
func (e *Engine) Step(evaluations int) {
	for range evaluations {
		e.evaluations++
		if e.birth.done == e.birth.moves {
			e.conceive()
			e.birth.moves = int(float64(e.birth.moves) * tune.Boost)
			e.birth.drift /= tune.Boost
			e.noticeRecord()
		} else if e.improve() {
			e.noticeRecord()
		}
		if e.birth.done == e.birth.moves {
			e.confirmRecord()
			e.deliver()
		} else if e.record.pending && e.evaluations >= e.record.due {
			e.confirmRecord()
		}
	}
}

// Members implements engine.Engine.
func (e *Engine) Members(limit int) []engine.Member {
	if limit == 0 {
		return nil
	}
	var members []engine.Member
	for _, m := range e.round.ranked()[:min(limit, len(e.round.members))] {
		members = append(members, m.describe(e.graph, &e.round.objective))
	}
	return members
}

// Progress implements engine.Engine.
func (e *Engine) Progress() engine.Progress {
	progress := engine.Progress{Generation: e.generation, Population: len(e.round.members), Stalled: e.stalled()}
	for _, m := range e.round.members {
		progress.MeanScore += m.score / float64(progress.Population)
	}
	return progress
}

func (e *Engine) stalled() bool { return e.round.number > e.record.round+2 }

// Epoch implements engine.Engine.
func (e *Engine) Epoch() int { return min(20000, 100*e.graph.Size()) }

// Receive implements engine.Engine.
func (e *Engine) Receive(engine.Member) {}

// Clone implements engine.Engine. Members never change, so they are shared.
func (e *Engine) Clone() engine.Engine {
	twin := *e
	twin.tour, twin.scratch = e.tour.Clone(), newScratch(e.graph)
	twin.birth.focus = slices.Clone(e.birth.focus)
	twin.round.members, twin.champions = slices.Clone(e.round.members), slices.Clone(e.champions)
	return &twin
}

func (e *Engine) newID() int {
	e.lastID++
	return e.lastID
}
