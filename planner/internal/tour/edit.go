package tour

// join makes one node lead to another, and measures that leg.
func (t *Tour) join(from, to int32) {
	a, b := t.edit(from), t.edit(to)
	a.next, b.prev = to, from
	if t.shapes != nil {
		t.fly(from)
		return
	}
	leg := straight(a.at, b.at, t.graph.rounding)
	t.Length, a.leg = t.Length+leg-a.leg, leg
}

// insert puts a node into the tour after another.
func (t *Tour) insert(id, after int32) {
	before, n, beyond := t.edit(after), t.edit(id), t.edit(t.nodes[after].next)
	n.prev, n.next, n.leg = after, before.next, 0
	before.next, beyond.prev = id, id
	if !t.graph.sensing {
		t.Score += t.graph.weights[id]
	}
	if t.shapes != nil {
		t.flyThrough(id)
		return
	}
	t.Length -= before.leg
	before.leg, n.leg = straight(before.at, n.at, t.graph.rounding), straight(n.at, beyond.at, t.graph.rounding)
	t.Length += before.leg + n.leg
}

// cut takes up to count nodes out of the tour, from first on, and adds them to
// the pool. It stops at a pinned node, and returns the node before the gap.
func (t *Tour) cut(first int32, count int) int32 {
	before, id := t.nodes[first].prev, first
	for ; count > 0 && id >= t.graph.firstFree; count-- {
		t.pool = append(t.pool, id)
		id = t.takeOut(id)
	}
	t.join(before, id)
	return before
}

// takeOut removes a node and the leg that leaves it, and returns where that led.
func (t *Tour) takeOut(id int32) (next int32) {
	n := t.edit(id)
	if t.Length -= n.leg; t.graph.sensing {
		t.unsee(id)
	} else {
		t.Score -= t.graph.weights[id]
	}
	next, n.next = n.next, absent
	return next
}

// reverse turns round the part of the tour between the legs that leave a and b,
// unless it has more than limit nodes or that would break the fixed order.
func (t *Tour) reverse(a, b int32, limit int) bool {
	// Walking on from both finds out which comes first.
	for fromA, fromB := a, b; fromA != b; limit-- {
		if fromB == a || fromA == Finish {
			a, b = b, a
			break
		}
		if fromB == Finish {
			break
		}
		if limit == 0 {
			return false
		}
		fromA, fromB = t.nodes[fromA].next, t.nodes[fromB].next
	}
	first, beyond := t.nodes[a].next, t.nodes[b].next
	if t.graph.firstFree > firstStop+1 && t.countPinned(first, beyond) > 1 {
		return false
	}
	if t.shapes != nil {
		t.reverseFlown(a, b)
		return true
	}
	carried := t.nodes[b].leg
	for id := first; id != beyond; {
		n := t.edit(id)
		id = n.next
		n.next, n.prev, n.leg, carried = n.prev, n.next, carried, n.leg
	}
	t.join(a, b)
	t.join(first, beyond)
	return true
}

func (t *Tour) countPinned(first, beyond int32) (count int) {
	for id := first; id != beyond; id = t.nodes[id].next {
		if id < t.graph.firstFree {
			count++
		}
	}
	return count
}
