package tour

// untangle makes the first 2-opt move that shortens a plain tour at a node.
func (t *Tour) untangle(id int32) {
	nodes, rounding := t.nodes, t.graph.rounding
	a := &nodes[id]
	if a.next == absent {
		return
	}
	before, least := &nodes[a.prev], t.Length*1e-12
	reach := max(a.leg, before.leg)
	for _, near := range t.graph.Near(id) {
		if near.Distance >= reach {
			return
		}
		b := &nodes[near.Node]
		if b.next == absent {
			continue
		}
		if a.leg+b.leg-near.Distance-straight(nodes[a.next].at, nodes[b.next].at, rounding) > least && t.reverse(id, near.Node, len(nodes)) {
			return
		}
		other := &nodes[b.prev]
		if before.leg+other.leg-near.Distance-straight(before.at, other.at, rounding) > least && t.reverse(a.prev, b.prev, len(nodes)) {
			return
		}
	}
}

// longestFlownReversal bounds a move's work, as every reversed leg is flown anew.
const longestFlownReversal = 100

// reverseAny makes a 2-opt move between a node and a random visited neighbour,
// if straight legs would not get much longer: turns or the sensor may repay that.
func (t *Tour) reverseAny(id int32) {
	near := t.graph.Near(id)
	for range 8 {
		a, b := id, near[t.Random.Intn(1+t.Random.Intn(len(near)))].Node
		if !t.visits(b) {
			continue
		}
		if t.Random.Intn(2) == 0 {
			a, b = t.nodes[a].prev, t.nodes[b].prev
		}
		from, to := &t.nodes[a], &t.nodes[b]
		if a == Finish || b == Finish || from.next == b || to.next == a {
			continue
		}
		added := t.graph.Distance(a, b) + t.graph.Distance(from.next, to.next) - from.leg - to.leg
		if added < (from.leg+to.leg)/5 && t.reverse(a, b, longestFlownReversal) {
			return
		}
	}
}
