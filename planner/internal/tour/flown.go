package tour

import "searchroute/planner/flight"

// A change alters the headings after it, but the effect dies out within a few
// legs. A leg is measured again once its first heading is off by this many radians.
const headingTolerance = 1e-3

func (t *Tour) pose(id int32) flight.Pose {
	return flight.Pose{At: t.nodes[id].at, Heading: t.shapes[id].heading}
}

// aim returns the pose that a leg to a node must reach.
func (t *Tour) aim(id int32) flight.Pose {
	if t.graph.dubins && id != Finish {
		return t.pose(id)
	}
	return flight.Pose{At: t.nodes[id].at}
}

func (t *Tour) loadShapes(o Order) {
	t.coverage.reset()
	for i, id := range o.Nodes {
		if t.shapes[id] = (shape{}); o.Headings != nil {
			t.shapes[id].heading = o.Headings[i]
		}
	}
	if fixed := t.graph.Problem.Start.Heading; fixed != (flight.Point{}) || !t.graph.dubins {
		t.shapes[Start].heading = fixed
	}
	for _, id := range o.Nodes[:len(o.Nodes)-1] {
		if t.graph.dubins && t.shapes[id].heading == (flight.Point{}) {
			t.shapes[id].heading = t.smoothHeading(id)
		}
	}
	for _, id := range o.Nodes[:len(o.Nodes)-1] {
		t.shapes[t.nodes[id].next].heading = t.measure(id)
	}
	t.look()
}

// measure works out the leg that leaves a node, which must have been logged,
// and returns the heading on arrival.
func (t *Tour) measure(id int32) (arrival flight.Point) {
	n := &t.nodes[id]
	t.Length -= n.leg
	switch {
	case !t.graph.curved:
		n.leg = straight(n.at, t.nodes[n.next].at, t.graph.rounding)
	case t.graph.dubins:
		n.leg, arrival = flight.Dubins(t.pose(id), t.aim(n.next), t.graph.radii[id])
	default:
		n.leg, arrival = flight.Turn(t.pose(id), t.nodes[n.next].at, t.graph.radii[id])
	}
	t.Length += n.leg
	if t.graph.sensing {
		t.unsee(id)
		t.coverage.blind = append(t.coverage.blind, id)
	}
	return arrival
}

// fly measures the leg that leaves a logged node, and the legs after it until
// the heading agrees again.
func (t *Tour) fly(id int32) {
	for {
		arrival := t.measure(id)
		id = t.nodes[id].next
		off := arrival.Sub(t.shapes[id].heading)
		if !t.graph.curved || id != Finish && off.Dot(off) <= headingTolerance*headingTolerance {
			return
		}
		t.edit(id)
		if t.shapes[id].heading = arrival; id == Finish {
			return
		}
	}
}

// flyThrough measures the legs to and from a node that has just been linked in.
func (t *Tour) flyThrough(id int32) {
	if t.graph.dubins {
		t.shapes[id].heading = t.smoothHeading(id)
	}
	t.shapes[id].heading = t.measure(t.nodes[id].prev)
	t.fly(id)
}

func (t *Tour) reverseFlown(a, b int32) {
	first, beyond := t.nodes[a].next, t.nodes[b].next
	for id := first; id != beyond; {
		n := t.edit(id)
		t.shapes[id].heading = t.shapes[id].heading.Scale(-1)
		id, n.next, n.prev = n.next, n.prev, n.next
	}
	t.edit(a).next, t.nodes[b].prev = b, a
	t.edit(beyond).prev, t.nodes[first].next = first, beyond
	for id := a; id != first; id = t.nodes[id].next {
		t.shapes[t.nodes[id].next].heading = t.measure(id)
	}
	t.fly(first)
	if t.graph.dubins {
		for _, id := range [...]int32{a, b, first, beyond} {
			t.steer(id)
		}
	}
}

func (t *Tour) restoreShapes(s savepoint) {
	for i := len(t.log) - 1; i >= s.logged; i-- {
		now, old := &t.shapes[t.log[i].id], &t.shapeLog[i]
		if now.seen != old.seen {
			t.coverage.count(now.seen, -1)
			t.coverage.count(old.seen, 1)
		}
		*now = *old
	}
	t.shapeLog, t.coverage.seen = t.shapeLog[:s.logged], t.coverage.seen[:s.seen]
	t.coverage.blind = t.coverage.blind[:0]
}
