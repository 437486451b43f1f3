package memetic

import (
	"cmp"
	"math"
	"slices"

	"searchroute/planner/internal/random"
	"searchroute/planner/internal/tour"
)

// round is the life of one population.
type round struct {
	number    int
	size      int
	effort    float64
	members   []*member
	objective tour.Objective
	// turn is the member whose child is born next.
	turn int
	// idle counts the generations since the fittest member last improved.
	idle        int
	fittest     *member
	joined      bool // whether the champions have joined in
	polishes    int
	over        bool
	began       int
	generations int
	culled      float64
}

var Trace func(string, ...any)

func (e *Engine) startRound() {
	last := e.round
	e.round = round{number: last.number + 1, size: int(tune.Pop), effort: 1, objective: last.objective, began: e.evaluations}
	if last.number == 0 {
		e.round.objective = tour.Objective{Budget: e.graph.Problem.Scenario.Budget, Price: e.graph.MeanWeight / e.graph.Spacing, Width: e.graph.Spacing}
	} else {
		e.round.size, e.round.effort = min(300, int(float64(last.size)*tune.Growth)), last.effort*tune.FoundGrowth
	}
	if e.fixedPopulation > 0 {
		e.round.size = e.fixedPopulation
	}
}

func (r *round) founding() bool { return r.generations == 0 && len(r.members) < r.size }

func (r *round) ranked() []*member {
	ranked := slices.Clone(r.members)
	slices.SortStableFunc(ranked, func(a, b *member) int { return cmp.Compare(b.fitness(&r.objective), a.fitness(&r.objective)) })
	return ranked
}

// admit lets a newborn compete. A child competes with its first parent alone,
// and never doubles another member, so no one family takes over.
func (e *Engine) admit(child *member) {
	r := &e.round
	switch {
	case r.founding():
		r.members = append(r.members, child)
		n := float64(len(r.members))
		r.objective.Price += (e.birth.objective.Price - r.objective.Price) / n
		r.objective.Width = tune.Width * e.usualLeg() * math.Sqrt(float64(e.tour.Size()))
		r.objective.Kink = tune.Kink
	case e.birth.operator == "polish":
		if r.polishes--; r.over && r.polishes == 0 {
			if Trace != nil {
				Trace("round %d size %d evals %d best %g %g\n", r.number, r.size, e.evaluations, e.record.best.Score, e.record.best.Length)
			}
			e.champions = append(e.champions, r.fittest)
			e.startRound()
		}
	default:
		parent := r.members[r.turn]
		if child.fitness(&r.objective) > parent.fitness(&r.objective) && !slices.ContainsFunc(r.members, child.twinOf) {
			r.members[r.turn] = child
		}
		if r.turn++; r.turn == len(r.members) {
			e.endGeneration()
		}
	}
}

func (e *Engine) endGeneration() {
	r := &e.round
	e.generation++
	r.turn = 0
	r.generations++
	for r.culled += tune.Cull * float64(len(r.members)); r.culled >= 1 && len(r.members) > max(4, r.size/4); r.culled-- {
		ranked := r.ranked()
		if i := slices.Index(r.members, ranked[len(ranked)-1]); tune.Refill > 0 {
			r.members[i] = ranked[e.tour.Random.Intn(len(ranked)/2)]
		} else {
			r.members = slices.Delete(r.members, i, i+1)
		}
	}
	random.Shuffle(&e.tour.Random, r.members)
	ranked := r.ranked()
	over, mean, ml := 0.0, 0.0, 0.0
	for _, m := range ranked[:(len(ranked)+1)/2] {
		if m.length > r.objective.Budget {
			over += 1 / float64((len(ranked)+1)/2)
		}
	}
	for _, m := range ranked {
		mean += m.fitness(&r.objective) / float64(len(ranked))
		ml += m.length / float64(len(ranked))
	}
	top := ranked[0]
	if r.idle++; r.fittest == nil || top.fitness(&r.objective) > r.fittest.fitness(&r.objective)+tune.A*top.score && top.id > r.fittest.id {
		r.idle, r.fittest = 0, top
	}
	r.objective.Price *= 1 + tune.Adapt*(2*over-1)
	r.objective.Width = max(r.objective.Width*tune.Decay, tune.B*e.usualLeg())
	if Trace != nil {
		Trace("  gen %d evals %d top %.1f (%g %g) mean %.1f len %.1f price %.3f rec %g\n", e.generation, e.evaluations, top.fitness(&r.objective), top.score, top.length-r.objective.Budget, mean, ml-r.objective.Budget, r.objective.Price, e.record.best.Score)
	}
	if r.idle < int(tune.Patience) && (r.joined || len(e.champions) == 0 || tune.Early == 0 || r.generations < int(tune.Early)) {
		return
	}
	r.fittest = top
	if !r.joined && len(e.champions) > 0 && tune.Hall > 0 {
		r.joined, r.idle, r.polishes = true, 0, 1
		best := &member{id: e.record.best.ID, order: e.record.order, score: e.record.best.Score, length: e.record.best.Length}
		for i, c := range append([]*member{best}, e.champions[max(0, len(e.champions)-int(tune.Hall)+1):]...) {
			if i < len(ranked)/2 && !slices.ContainsFunc(r.members, c.twinOf) {
				r.members[slices.Index(r.members, ranked[len(ranked)-1-i])] = c
			}
		}
		return
	}
	r.over, r.polishes = true, 1
}
