package tour

import (
	"math"
	"slices"

	"searchroute/planner/flight"
)

// neighboursTried is how many visited neighbours a node is tried beside.
const neighboursTried = 3

// cheapestPlace returns the node after which a visit adds the least straight
// length, looking only beside its nearest visited neighbours and in this
// move's gaps. It returns absent and +∞ if there is no such place.
func (t *Tour) cheapestPlace(id int32) (after int32, added float64) {
	nodes, rounding := t.nodes, t.graph.rounding
	at := nodes[id].at
	after, added = absent, math.Inf(1)
	left := neighboursTried
	for _, near := range t.graph.Near(id) {
		n := &nodes[near.Node]
		if n.next == absent {
			continue
		}
		if cost := near.Distance + straight(at, nodes[n.next].at, rounding) - n.leg; cost < added {
			after, added = near.Node, cost
		}
		before := &nodes[n.prev]
		if cost := near.Distance + straight(at, before.at, rounding) - before.leg; cost < added {
			after, added = n.prev, cost
		}
		if left--; left == 0 {
			break
		}
	}
	for _, gap := range t.gaps {
		if n := &nodes[gap]; n.next != absent {
			if cost := straight(at, n.at, rounding) + straight(at, nodes[n.next].at, rounding) - n.leg; cost < added {
				after, added = gap, cost
			}
		}
	}
	return after, added
}

// cheapestPlaceAnywhere is cheapestPlace over the whole tour.
func (t *Tour) cheapestPlaceAnywhere(id int32) (after int32, added float64) {
	nodes, rounding := t.nodes, t.graph.rounding
	at := nodes[id].at
	after, added = Start, math.Inf(1)
	from := straight(at, nodes[Start].at, rounding)
	for place := Start; place != Finish; place = nodes[place].next {
		to := straight(at, nodes[nodes[place].next].at, rounding)
		if cost := from + to - nodes[place].leg; cost < added {
			after, added = place, cost
		}
		from = to
	}
	return after, added
}

// cheapestFlownPlace is cheapestPlace with turns counted. It may give up on
// places that add more than limit.
func (t *Tour) cheapestFlownPlace(id int32, limit float64) (after int32, added float64) {
	if !t.graph.curved {
		return t.cheapestPlace(id)
	}
	var space [16]int32
	places := append(space[:0], t.gaps...)
	for _, near := range t.graph.Near(id) {
		if n := &t.nodes[near.Node]; n.next != absent {
			if places = append(places, near.Node, n.prev); len(places) == len(t.gaps)+2*neighboursTried {
				break
			}
		}
	}
	after, added = absent, limit
	for i, place := range places {
		if place == Finish || !t.visits(place) || slices.Contains(places[:i], place) {
			continue
		}
		if cost := t.detour(id, place, added); cost < added {
			after, added = place, cost
		}
	}
	return after, added
}

// detour estimates the length added by visiting a node after another, from the
// two new legs and the one after. It gives +∞ once that looks more than limit.
func (t *Tour) detour(id, after int32, limit float64) float64 {
	g, before, at := t.graph, &t.nodes[after], t.nodes[id].at
	beyond := &t.nodes[before.next]
	onward := at.Distance(beyond.at)
	if at.Distance(before.at)+onward-before.leg >= limit {
		return math.Inf(1)
	}
	if g.dubins {
		return t.dubinsDetour(id, after)
	}
	in, heading := flight.Turn(t.pose(after), at, g.radii[after])
	if in+onward-before.leg >= limit+g.radii[id] {
		return math.Inf(1)
	}
	out, heading := flight.Turn(flight.Pose{At: at, Heading: heading}, beyond.at, g.radii[id])
	if before.next == Finish {
		return in + out - before.leg
	}
	next, _ := flight.Turn(flight.Pose{At: beyond.at, Heading: heading}, t.nodes[beyond.next].at, g.radii[before.next])
	return in + out + next - before.leg - beyond.leg
}
