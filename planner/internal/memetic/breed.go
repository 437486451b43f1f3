package memetic

import (
	"math"
	"slices"

	"searchroute/planner/flight"
	"searchroute/planner/internal/tour"
)

// breed loads the tour with the fittest of a few children of two members.
func (e *Engine) breed(parent, mate *member) {
	b := &e.birth
	b.heat = tune.EduT
	var chosen []int
	if tune.NoCross == 0 {
		chosen = e.chooseCycles(parent, mate)
	}
	if chosen == nil {
		b.operator, b.parents, b.moves = "ruin and recreate", [2]*member{parent}, int(tune.EduMax/2)
		e.tour.Load(parent.order)
		return
	}
	b.operator, b.parents = "crossover", [2]*member{parent, mate}
	e.crossover.Try(chosen, b.objective.Price)
	e.loadChild(parent, mate)
	b.focus = e.crossover.AppendChanged(b.focus)
	b.moves = int(min(tune.EduMax, tune.EduMin+tune.Edu*float64(len(b.focus))))
}

func (e *Engine) chooseCycles(parent, mate *member) []int {
	o, x := &e.birth.objective, e.crossover
	count := x.Pair(parent.order.Nodes, mate.order.Nodes, &e.tour.Random)
	var chosen, kept []int
	fittest, floor := math.Inf(-1), parent.fitness(o)
	for cycle := range min(count, int(tune.Trials)) {
		trying := append(kept, cycle)
		score, length, ok := x.Try(trying, o.Price)
		if !ok || !e.graph.Plain() && !e.loadChild(parent, mate) {
			continue
		}
		child := member{score: parent.score + score, length: parent.length + length}
		if !e.graph.Plain() {
			child.score, child.length = e.tour.Score, e.tour.Length
		} else if len(e.graph.Problem.FixedOrder) > 0 && !e.loadChild(parent, mate) {
			continue
		}
		if child.twinOf(parent) || child.twinOf(mate) {
			continue
		}
		if fitness := child.fitness(o); fitness > fittest {
			chosen, fittest = slices.Clone(trying), fitness
			if fitness > floor && len(trying) < int(tune.Keep) {
				kept = trying
			}
		}
	}
	return chosen
}

// loadChild loads the tour with the last child tried, unless that breaks the fixed order.
func (e *Engine) loadChild(parent, mate *member) bool {
	e.trial = e.crossover.AppendChild(e.trial[:0])
	inner := e.trial[1 : len(e.trial)-1]
	if e.graph.Closed() && !e.graph.KeepsFixedOrder(inner) {
		slices.Reverse(inner)
	}
	if !e.graph.KeepsFixedOrder(inner) {
		return false
	}
	child := tour.Order{Nodes: e.trial}
	if parent.order.Headings != nil {
		child.Headings = e.inheritHeadings(child.Nodes, parent.order, mate.order)
	}
	e.tour.Load(child)
	return true
}

// inheritHeadings gives each node the heading that it has in a parent with the same two legs there.
func (e *Engine) inheritHeadings(child []int32, parents ...tour.Order) []flight.Point {
	headings, position := make([]flight.Point, len(child)), make([]int32, e.graph.Size())
	for i, node := range child {
		position[node] = int32(i)
	}
	for _, parent := range slices.Backward(parents) {
		if parent.Nodes[1] == child[1] {
			headings[0] = parent.Headings[0]
		}
		for i := 1; i < len(parent.Nodes)-1; i++ {
			switch at, before, after := position[parent.Nodes[i]], parent.Nodes[i-1], parent.Nodes[i+1]; {
			case at == 0:
			case child[at-1] == before && child[at+1] == after:
				headings[at] = parent.Headings[i]
			case child[at-1] == after && child[at+1] == before:
				headings[at] = parent.Headings[i].Scale(-1)
			}
		}
	}
	return headings
}
