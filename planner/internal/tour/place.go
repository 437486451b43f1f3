package tour

import "math"

// cheapestPlace returns the node after which a visit adds the least straight
// length, looking only beside its nearest visited neighbours and in this
// move's gaps. It returns absent and +∞ if there is no such place.
func (t *Tour) cheapestPlace(id int32) (after int32, added float64) {
	nodes, rounded := t.nodes, t.graph.rounded
	at := nodes[id].at
	after, added = absent, math.Inf(1)
	left := int(Tune.Places)
	for _, near := range t.graph.Near(id) {
		n := &nodes[near.Node]
		if n.next == absent {
			continue
		}
		if cost := near.Distance + straight(at, nodes[n.next].at, rounded) - n.leg; cost < added {
			after, added = near.Node, cost
		}
		before := &nodes[n.prev]
		if cost := near.Distance + straight(at, before.at, rounded) - before.leg; cost < added {
			after, added = n.prev, cost
		}
		if left--; left == 0 {
			break
		}
	}
	for _, gap := range t.gaps {
		if n := &nodes[gap]; n.next != absent {
			if cost := straight(at, n.at, rounded) + straight(at, nodes[n.next].at, rounded) - n.leg; cost < added {
				after, added = gap, cost
			}
		}
	}
	return after, added
}

// cheapestPlaceAnywhere is cheapestPlace over the whole tour.
func (t *Tour) cheapestPlaceAnywhere(id int32) (after int32, added float64) {
	nodes, rounded := t.nodes, t.graph.rounded
	at := nodes[id].at
	after, added = Start, math.Inf(1)
	from := straight(at, nodes[Start].at, rounded)
	for place := Start; place != Finish; place = nodes[place].next {
		to := straight(at, nodes[nodes[place].next].at, rounded)
		if cost := from + to - nodes[place].leg; cost < added {
			after, added = place, cost
		}
		from = to
	}
	return after, added
}
