package tour

import (
	"cmp"
	"slices"

	"searchroute/planner/flight"
)

const neighbourCount = 32

// Neighbour is a node near another.
type Neighbour struct {
	Node     int32
	Distance float64
}

// Near returns a node's nearest others, nearest first.
func (g *Graph) Near(node int32) []Neighbour {
	return g.near[int(node)*g.nearWidth:][:g.nearWidth]
}

func (g *Graph) findNeighbours() {
	g.nearWidth = min(neighbourCount, g.Size()-1)
	g.near = make([]Neighbour, g.Size()*g.nearWidth)
	tree := newTree(g.points)
	spacings := make([]float64, 0, g.Size())
	for _, entry := range tree {
		near := tree.nearest(entry, g.Near(entry.node)[:0:g.nearWidth])
		for i := range near {
			near[i].Distance = g.Distance(entry.node, near[i].Node)
		}
		if second := near[min(1, len(near)-1)].Distance; second > 0 {
			spacings = append(spacings, second)
		}
	}
	slices.Sort(spacings)
	if g.Spacing = 1; len(spacings) > 0 {
		g.Spacing = spacings[len(spacings)/2]
	}
	// Visits lie no closer than turns and the sensor make worth while.
	if s := g.Problem.Scenario; !g.Plain() {
		g.Spacing = max(g.Spacing, s.TurnRadius, s.SensorRange/2)
	}
}

// tree is a k-d tree in a slice: the middle entry splits the rest. Unlike a
// grid it stays quick where sites are tightly clustered.
type tree []treeEntry

type treeEntry struct {
	at      flight.Point
	node    int32
	splitsY bool
}

const leafSize = 12

func newTree(points []flight.Point) tree {
	t := make(tree, len(points))
	for node, at := range points {
		t[node] = treeEntry{at: at, node: int32(node)}
	}
	t.split()
	return t
}

func (t tree) split() {
	if len(t) <= leafSize {
		return
	}
	low, high := t[0].at, t[0].at
	for _, entry := range t {
		low.X, low.Y = min(low.X, entry.at.X), min(low.Y, entry.at.Y)
		high.X, high.Y = max(high.X, entry.at.X), max(high.Y, entry.at.Y)
	}
	byY := high.Y-low.Y > high.X-low.X
	// Ties go by node, so that the order does not depend on the sorting algorithm.
	slices.SortFunc(t, func(a, b treeEntry) int {
		if offset := offsetAlong(a.at, b.at, byY); offset != 0 {
			return cmp.Compare(offset, 0)
		}
		return int(a.node - b.node)
	})
	middle := len(t) / 2
	t[middle].splitsY = byY
	t[:middle].split()
	t[middle+1:].split()
}

func offsetAlong(a, b flight.Point, y bool) float64 {
	if y {
		return a.Y - b.Y
	}
	return a.X - b.X
}

// nearest fills found to its capacity, in order of squared distance from an entry.
func (t tree) nearest(from treeEntry, found []Neighbour) []Neighbour {
	if len(t) <= leafSize {
		return t.offer(from, found)
	}
	middle := len(t) / 2
	offset := offsetAlong(from.at, t[middle].at, t[middle].splitsY)
	nearSide, farSide := t[:middle], t[middle+1:]
	if offset > 0 {
		nearSide, farSide = farSide, nearSide
	}
	found = nearSide.nearest(from, found)
	if len(found) < cap(found) || offset*offset < found[len(found)-1].Distance {
		found = farSide.nearest(from, t[middle:middle+1].offer(from, found))
	}
	return found
}

func (t tree) offer(from treeEntry, found []Neighbour) []Neighbour {
	for _, entry := range t {
		offset := entry.at.Sub(from.at)
		square := offset.Dot(offset)
		if entry.node == from.node || len(found) == cap(found) && square >= found[len(found)-1].Distance {
			continue
		}
		found = found[:min(len(found)+1, cap(found))]
		i := len(found) - 1
		for ; i > 0 && found[i-1].Distance > square; i-- {
			found[i] = found[i-1]
		}
		found[i] = Neighbour{entry.node, square}
	}
	return found
}
