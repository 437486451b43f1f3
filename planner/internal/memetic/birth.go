package memetic

import (
	"math"
	"slices"

	"searchroute/planner/internal/tour"
)

// birth is the local search that turns a conceived route into a member.
type birth struct {
	operator string
	parents  [2]*member
	// offspring is the route as conceived.
	offspring   *member
	moves, done int
	// focus lists the nodes to search near; without any, the search is everywhere.
	focus     []int32
	objective tour.Objective
	// An annealed birth cools from heat, in usual legs, and narrows its
	// objective from wide, while it seeks its own price.
	heat, wide, narrow float64
	drift              float64
	temperature        float64
}

func (e *Engine) usualLeg() float64 {
	if e.tour.Length <= 0 {
		return e.graph.Spacing
	}
	return min(e.tour.Length/float64(e.tour.Size()-1), 3*e.graph.Spacing)
}

// conceive loads the tour with a new route, and plans its local search.
func (e *Engine) conceive() {
	r := &e.round
	e.birth = birth{objective: r.objective, focus: e.birth.focus[:0]}
	switch {
	case r.founding():
		e.found()
	case r.polishes > 0:
		e.polish(r.fittest)
	default:
		mate := r.members[(r.turn+1)%len(r.members)]
		for range int(tune.Mate) {
			if other := r.members[(r.turn+1+e.tour.Random.Intn(len(r.members)-1))%len(r.members)]; other.fitness(&r.objective) > mate.fitness(&r.objective) {
				mate = other
			}
		}
		e.breed(r.members[r.turn], mate)
	}
	e.birth.offspring = e.asMember(0)
}

func (e *Engine) found() {
	b, source := &e.birth, &e.tour.Random
	b.operator = "founder"
	draw := source.Float64()
	e.tour.Build(int(draw*draw*tune.Anchors)+1, b.objective.Budget*(0.3+0.5*source.Float64()))
	expected := min(float64(e.graph.Size()), b.objective.Budget/e.graph.Spacing+float64(e.tour.Size()))
	if len(e.record.order.Nodes) > 2 && e.evaluations > 1 {
		expected = float64(len(e.record.order.Nodes))
	}
	b.moves = int(e.round.effort * (tune.FoundMin + tune.Found*expected))
	b.heat, b.wide = tune.T0, tune.W0*b.objective.Budget+e.graph.Spacing
	b.narrow = tune.W1 * e.graph.Spacing * math.Sqrt(expected)
	b.drift = tune.Drift / float64(b.moves)
	b.objective.Kink = 0
}

func (e *Engine) polish(m *member) {
	b := &e.birth
	b.operator, b.parents = "polish", [2]*member{m}
	e.tour.Load(m.order)
	b.moves = int(tune.FoundMin + tune.Polish*float64(e.tour.Size()) + tune.C*float64(e.evaluations-e.round.began))
	b.heat, b.wide, b.narrow = tune.PolishT, b.objective.Width, tune.PolishW*e.usualLeg()
	b.drift = tune.Drift / float64(b.moves)
}

// improve makes one move of the local search.
func (e *Engine) improve() (changed bool) {
	b := &e.birth
	if b.done%16 == 0 {
		e.schedule()
	}
	b.done++
	near := int32(tour.Anywhere)
	if len(b.focus) > 0 && e.tour.Random.Float64() >= tune.Wander {
		near = b.focus[e.tour.Random.Intn(len(b.focus))]
	}
	return e.tour.Mutate(near, &b.objective, b.temperature)
}

func (e *Engine) schedule() {
	b := &e.birth
	left := 1 - float64(b.done)/float64(b.moves)
	b.temperature = b.heat * e.usualLeg() * left * left
	if b.drift == 0 {
		return
	}
	b.objective.Width = b.narrow + (b.wide-b.narrow)*left*left*left
	factor := 1 + 16*b.drift
	if e.tour.Length > b.objective.Budget {
		b.objective.Price = min(b.objective.Price*factor, 1e6*e.graph.MeanWeight/e.graph.Spacing)
	} else if e.tour.Score < e.graph.Prize*(1-1e-9) && (b.operator != "founder" || left < 0.9) {
		b.objective.Price = max(b.objective.Price/factor, 1e-9*e.graph.MeanWeight/e.graph.Spacing)
	}
}

func (b *birth) parentIDs() (ids [2]int) {
	for i, parent := range b.parents {
		if parent != nil {
			ids[i] = parent.id
		}
	}
	return ids
}

// deliver ends the birth, and lets the child compete.
func (e *Engine) deliver() {
	b, child := &e.birth, e.asMember(e.newID())
	e.admit(child)
	e.story = story{b.parents, b.offspring, child, b.moves + 1, slices.Contains(e.round.members, child)}
}

func (e *Engine) asMember(id int) *member {
	b := &e.birth
	return &member{id: id, parents: b.parentIDs(), operator: b.operator, order: e.tour.Order(), score: e.tour.Score, length: e.tour.Length}
}
