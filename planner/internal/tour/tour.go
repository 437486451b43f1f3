package tour

import (
	"math"
	"slices"

	"searchroute/planner/flight"
	"searchroute/planner/internal/random"
)

// absent is the link of a node that the tour does not visit.
const absent = -1

// Tour is a route as a linked list with an undo log. The list is a ring: the
// finish leads back to the start by a leg of length −∞, which no move will break.
type Tour struct {
	graph  *Graph
	Random random.Source
	// Score and Length are kept up by small changes, so they may be a little
	// off; Load makes them exact.
	Score, Length float64

	nodes []node
	// visited lists the tour's nodes as of the last commit, in no order.
	visited []int32
	slots   []int32 // of each node in visited

	// Only a graph that is not plain has these.
	shapes   []shape
	coverage coverage

	log      []link
	shapeLog []shape
	mark     bookmark

	// Within one move: the nodes to offer the tour, and those before its cuts.
	pool, gaps []int32
}

// node holds together all that the inner loops read.
type node struct {
	at         flight.Point
	leg        float64 // the length flown to next
	next, prev int32
}

// shape is what a node adds to a leg that turns or sees.
type shape struct {
	heading flight.Point
	seen    span
}

// link is a node's state before a change.
type link struct {
	leg            float64
	id, next, prev int32
}

// savepoint is a state that the tour can return to, until the next commit.
type savepoint struct {
	score, length float64
	logged, seen  int
}

// New returns a tour that is yet to be loaded or built.
func New(g *Graph, source random.Source) *Tour {
	t := &Tour{graph: g, Random: source, nodes: make([]node, g.Size()), slots: make([]int32, g.Size())}
	for id := range t.nodes {
		t.nodes[id], t.slots[id] = node{at: g.points[id], next: absent, prev: absent}, absent
	}
	if !g.Plain() {
		t.shapes = make([]shape, g.Size())
	}
	if g.sensing {
		t.coverage.counts = make([]int32, len(g.Problem.Points))
	}
	t.mark = newBookmark(g)
	return t
}

// Clone returns a tour that goes on from here on its own.
func (t *Tour) Clone() *Tour {
	return &Tour{
		graph: t.graph, Random: t.Random, Score: t.Score, Length: t.Length,
		nodes: slices.Clone(t.nodes), visited: slices.Clone(t.visited), slots: slices.Clone(t.slots),
		shapes: slices.Clone(t.shapes), coverage: t.coverage.clone(), mark: t.mark.clone(),
	}
}

// Size returns the number of nodes in the tour, with the start and finish.
func (t *Tour) Size() int { return len(t.visited) }

// Load makes the tour follow an order, and forgets the bookmark.
func (t *Tour) Load(o Order) {
	for _, id := range t.visited {
		if t.nodes[id].next, t.slots[id] = absent, absent; t.shapes != nil {
			t.shapes[id] = shape{}
		}
	}
	t.visited = append(t.visited[:0], o.Nodes...)
	t.Score, t.Length = t.graph.freeScore, 0
	previous := Finish
	for slot, id := range o.Nodes {
		t.slots[id] = int32(slot)
		t.nodes[previous].next, t.nodes[previous].leg, t.nodes[id].prev = id, 0, previous
		previous = id
	}
	t.nodes[Finish].leg = math.Inf(-1)
	if !t.graph.sensing {
		for _, id := range o.Nodes {
			t.Score += t.graph.weights[id]
		}
	}
	if t.shapes != nil {
		t.loadShapes(o)
	} else {
		for _, id := range o.Nodes[:len(o.Nodes)-1] {
			n := &t.nodes[id]
			n.leg = straight(n.at, t.nodes[n.next].at, t.graph.rounding)
			t.Length += n.leg
		}
	}
	t.mark.forget()
}

// Order returns the tour as it is now.
func (t *Tour) Order() Order {
	o := Order{Nodes: make([]int32, t.Size())}
	id := Start
	for i := range o.Nodes {
		o.Nodes[i], id = id, t.nodes[id].next
	}
	if t.graph.dubins {
		o.Headings = make([]flight.Point, len(o.Nodes))
		for i, id := range o.Nodes {
			o.Headings[i] = t.shapes[id].heading
		}
	}
	return o
}

func (t *Tour) visits(id int32) bool { return t.nodes[id].next != absent }

// edit logs a node's state and returns the node, to be changed.
func (t *Tour) edit(id int32) *node {
	n := &t.nodes[id]
	t.log = append(t.log, link{n.leg, id, n.next, n.prev})
	if t.shapes != nil {
		t.shapeLog = append(t.shapeLog, t.shapes[id])
	}
	return n
}

func (t *Tour) save() savepoint {
	return savepoint{t.Score, t.Length, len(t.log), len(t.coverage.seen)}
}

func (t *Tour) restore(s savepoint) {
	nodes, log := t.nodes, t.log
	for i := len(log) - 1; i >= s.logged; i-- {
		old := &log[i]
		n := &nodes[old.id]
		n.leg, n.next, n.prev = old.leg, old.next, old.prev
	}
	if t.shapes != nil {
		t.restoreShapes(s)
	}
	t.Score, t.Length, t.log = s.score, s.length, log[:s.logged]
}

// commit makes the logged changes final.
func (t *Tour) commit() {
	for i := range t.log {
		id := t.log[i].id
		t.mark.touch(id)
		switch slot, visits := t.slots[id], t.visits(id); {
		case visits && slot == absent:
			t.slots[id], t.visited = int32(len(t.visited)), append(t.visited, id)
		case !visits && slot != absent:
			last := t.visited[len(t.visited)-1]
			t.visited[slot], t.slots[last] = last, slot
			t.visited, t.slots[id] = t.visited[:len(t.visited)-1], absent
		}
	}
	t.log, t.shapeLog = t.log[:0], t.shapeLog[:0]
	if t.graph.sensing {
		t.compactSeen()
	}
}
