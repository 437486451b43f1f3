package tour

// shift makes the smallest of changes at a visit: it moves it to a nearby
// node, drops it, or adds one on its way out. Where a leg's worth depends on
// just how it is flown, many such blind tries beat a few careful ones.
func (t *Tour) shift(id int32) {
	free := id >= t.graph.firstFree && t.graph.Optional(id)
	switch draw := t.Random.Float64(); {
	case free && draw < Tune.ShDrop:
		t.cut(id, 1)
	case free && draw < Tune.ShDrop+Tune.ShMove:
		if to := t.unvisitedNear(id); to != absent {
			t.replace(id, to)
		}
	case free && draw < Tune.ShDrop+Tune.ShMove+Tune.ShPair:
		next := t.nodes[id].next
		if to := t.unvisitedNear(id); to != absent && t.graph.Optional(next) {
			t.replace(id, to)
			if t.Random.Intn(3) == 0 {
				t.cut(next, 1)
			} else if to = t.unvisitedNear(next); to != absent {
				t.replace(next, to)
			}
		}
	case id != Finish:
		if added := t.unvisitedNear(t.onTheWay(id)); added != absent {
			t.visit(added, id)
		}
	}
}

func (t *Tour) replace(id, with int32) {
	t.visit(with, t.unlink(id))
}

// unvisitedNear returns a random unvisited neighbour, more often a near one, or absent.
func (t *Tour) unvisitedNear(id int32) int32 {
	near := t.graph.Near(id)
	for range 4 {
		if other := near[t.Random.Intn(1+t.Random.Intn(min(len(near), int(Tune.ShNear))))].Node; !t.visits(other) {
			return other
		}
	}
	return absent
}

// onTheWay returns a random node at or beside the leg that leaves a visit.
func (t *Tour) onTheWay(id int32) int32 {
	if seen := t.shapes[id].seen; seen.to > seen.from {
		if node := t.graph.nodeOf[t.coverage.seen[int(seen.from)+t.Random.Intn(int(seen.to-seen.from))]]; node != 0 {
			return node
		}
	}
	if t.Random.Intn(2) == 0 {
		return id
	}
	return t.nodes[id].next
}

// unlink takes a node out, and leaves the leg over the gap to be measured by an insert there.
func (t *Tour) unlink(id int32) (before int32) {
	n := t.edit(id)
	if t.Length -= n.leg; t.graph.sensing {
		t.unsee(id)
	} else {
		t.Score -= t.graph.weights[id]
	}
	t.edit(n.prev).next, t.edit(n.next).prev = n.next, n.prev
	n.next = absent
	return n.prev
}
