// Package tour is the memetic engine's local search: a route that can be
// changed in one place, re-measured there alone, and changed back.
package tour

import (
	"math"

	"searchroute/planner/flight"
	"searchroute/planner/scenario"
)

// The first two nodes of every graph.
const (
	Start int32 = iota
	Finish
	firstStop
)

// duty is what a route owes a node.
type duty uint8

const (
	optional duty = iota
	required
	// pinned nodes stay in their order: the start, the finish and the fixed order.
	pinned
)

// Graph is a problem as the search sees it. A node is the start, the finish,
// one entry of the fixed order, or all reachable sites at one point. It never
// changes, so tours share it.
type Graph struct {
	Problem *scenario.Problem
	// Spacing is the usual distance from one visit to the next, where sites are dense.
	Spacing float64
	// Prize is the score of a route that sees everything; MeanWeight is a node's share.
	Prize, MeanWeight float64

	points   []flight.Point
	weights  []float64
	radii    []float64
	duties   []duty
	sites    [][]int
	nodeOf   []int32 // by site, for those outside the fixed order; 0 if unreachable
	required []int32
	// firstFree follows the fixed order's nodes.
	firstFree int32
	near      []Neighbour
	nearWidth int
	// freeScore is the weight on the start and finish, which every route has.
	freeScore float64
	// siteWeights is by site, as a sensor scores those, not nodes.
	siteWeights []float64

	// rounding is wholeNumbers if legs are rounded, else 0.
	rounding float64

	curved, dubins, sensing bool
	style                   style
}

// NewGraph takes time and memory about linear in the number of sites.
func NewGraph(p *scenario.Problem) *Graph {
	s := p.Scenario
	g := &Graph{Problem: p, nodeOf: make([]int32, len(p.Points)), sensing: s.SensorRange > 0}
	if s.RoundLegs {
		g.rounding = wholeNumbers
	}
	g.addNode(p.Start.At, s.TurnRadius, pinned)
	g.addNode(p.Finish, 0, pinned)
	g.addSites()
	for node, radius := range g.radii {
		g.curved = g.curved || radius > 0
		g.Prize += g.weights[node]
		if g.duties[node] == required {
			g.required = append(g.required, int32(node))
		}
	}
	g.dubins = g.curved && s.TurnModel == scenario.Dubins
	if g.MeanWeight = g.Prize / float64(g.Size()); g.MeanWeight == 0 {
		g.MeanWeight = 1
	}
	if g.sensing {
		g.Prize = 0
		for _, site := range s.Sites {
			g.Prize, g.siteWeights = g.Prize+site.Weight, append(g.siteWeights, site.Weight)
		}
	} else {
		g.freeScore = p.NewMeter().Score(scenario.Route{})
		g.Prize += g.freeScore
	}
	g.style = styleOf(g)
	g.findNeighbours()
	return g
}

func (g *Graph) addNode(at flight.Point, radius float64, d duty) int32 {
	g.points, g.radii, g.duties = append(g.points, at), append(g.radii, radius), append(g.duties, d)
	g.weights, g.sites = append(g.weights, 0), append(g.sites, nil)
	return int32(len(g.points) - 1)
}

func (g *Graph) addSites() {
	p := g.Problem
	ordered := make([]bool, len(p.Points))
	for _, site := range p.FixedOrder {
		node := g.addNode(p.Points[site], p.Radii[site], pinned)
		g.sites[node] = []int{site}
		if !ordered[site] {
			ordered[site], g.weights[node] = true, p.Scenario.Sites[site].Weight
		}
	}
	g.firstFree = int32(g.Size())

	type place struct {
		at     flight.Point
		radius float64
	}
	nodeAt := make(map[place]int32, len(p.Choices))
	for _, site := range p.Choices {
		here, stated := place{p.Points[site], p.Radii[site]}, &p.Scenario.Sites[site]
		// Rounded legs can add up to less than the straight line.
		reachable := p.Scenario.RoundLegs || p.Fits(here.at.Distance(p.Start.At)+here.at.Distance(p.Finish))
		if ordered[site] || !reachable && !stated.Required {
			continue
		}
		node, known := nodeAt[here]
		if !known {
			node = g.addNode(here.at, here.radius, optional)
			nodeAt[here] = node
		}
		g.nodeOf[site], g.sites[node] = node, append(g.sites[node], site)
		g.weights[node] += stated.Weight
		if stated.Required {
			g.duties[node] = required
		}
	}
}

// Size returns the number of nodes.
func (g *Graph) Size() int { return len(g.points) }

// Weight returns the weight of a node's own sites.
func (g *Graph) Weight(node int32) float64 { return g.weights[node] }

// Optional reports whether a route may skip a node.
func (g *Graph) Optional(node int32) bool { return g.duties[node] == optional }

// Plain reports whether a route's length and score are just sums of Distance and Weight.
func (g *Graph) Plain() bool { return !g.curved && !g.sensing }

// Sensing reports whether a route scores the sites that it passes.
func (g *Graph) Sensing() bool { return g.sensing }

// Ample returns a length that no sensible route needs.
func (g *Graph) Ample() float64 {
	length := g.Spacing
	for node, at := range g.points {
		length += 2*at.Distance(g.points[Start]) + 5*math.Pi*g.radii[node] + g.Spacing
	}
	return length
}

// Closed reports whether routes end where they begin.
func (g *Graph) Closed() bool { return g.points[Start] == g.points[Finish] }

// Distance returns the cost of a straight leg.
func (g *Graph) Distance(a, b int32) float64 { return straight(g.points[a], g.points[b], g.rounding) }

// wholeNumbers is so large that a float64 beside it has no fraction.
const wholeNumbers = 1 << 52

// straight is Problem.StraightLeg without a branch, which is dear in
// WebAssembly. Adding rounding and taking it away again rounds to the nearest
// integer if it is wholeNumbers, and the last bit's nudge sends halves upward.
func straight(a, b flight.Point, rounding float64) float64 {
	dx, dy := a.X-b.X, a.Y-b.Y
	return math.Sqrt(dx*dx+dy*dy)*(1+1.0/wholeNumbers) + rounding - rounding
}
