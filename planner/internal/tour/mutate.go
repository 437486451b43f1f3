package tour

// Anywhere lets Mutate choose the place.
const Anywhere = absent

// style is the mix of moves that suits a kind of problem.
type style struct {
	// The shares of all moves; the rest are ruin and recreate.
	reverse, shift, nudge float64
	// The most strings that one ruin cuts, nodes in each, and unvisited nodes offered.
	strings, longest, gathered int
}

func styleOf(g *Graph) style {
	s := style{reverse: 0.1, strings: 3, longest: 5, gathered: 8}
	switch {
	case g.sensing:
		s = style{reverse: 0.1, shift: 0.75, strings: 2, longest: 2, gathered: 4}
	case !g.curved && g.Size() < 100:
		// Ordering so few is easy; the hard part is which to take.
		s = style{reverse: 0.1, strings: 2, longest: 2, gathered: 16}
	}
	if g.dubins {
		s.nudge, s.shift = 0.2, s.shift*0.75
	}
	return s
}

// Mutate tries one small change near a node, and keeps it if the tour is then
// fitter, or by chance if it is worse by about as much as temperature, a length.
func (t *Tour) Mutate(near int32, o *Objective, temperature float64) (kept bool) {
	before := t.save()
	if near == Anywhere {
		near = t.visited[t.Random.Intn(len(t.visited))]
	}
	t.move(near, o)
	t.look()
	gain := o.Fitness(t.Score, t.Length) - o.Fitness(before.score, before.length)
	if gain < 0 && temperature > 0 {
		gain += temperature * o.Price * t.Random.Exponential()
	}
	if gain < 0 || t.Score == before.score && t.Length == before.length {
		t.restore(before)
		return false
	}
	if t.shapes == nil {
		t.untangle(near)
		for _, id := range t.pool {
			t.untangle(id)
		}
		for _, id := range t.gaps {
			t.untangle(id)
		}
	}
	t.commit()
	return true
}

func (t *Tour) move(near int32, o *Objective) {
	t.pool, t.gaps = t.pool[:0], t.gaps[:0]
	s, draw := &t.graph.style, t.Random.Float64()
	if !t.visits(near) {
		draw = 1
	}
	switch {
	case draw < s.reverse && t.shapes == nil:
		t.untangle(near)
	case draw < s.reverse:
		t.reverseAny(near)
	case draw < s.reverse+s.shift:
		t.shift(near)
	case draw < s.reverse+s.shift+s.nudge:
		t.nudge(near)
	// Reaching out scans the whole tour, so longer tours do it less often.
	case t.Random.Intn(len(t.visited)+40) < 4:
		t.reachOut(o)
	default:
		t.ruinAndRecreate(near, o)
	}
}
