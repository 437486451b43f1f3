package tour

import (
	"math"

	"searchroute/planner/internal/random"
)

// recreate inserts, in random order, each node of the pool that pays for its
// length. The price is mostly discounted, as one visit makes the next cheaper.
func (t *Tour) recreate(o *Objective) {
	g := t.graph
	random.Shuffle(&t.Random, t.pool)
	if len(g.required) > 0 {
		for _, id := range t.pool {
			if g.duties[id] == required {
				t.force(id)
			}
		}
	}
	discount := 0.3 + 0.9*t.Random.Float64()
	for _, id := range t.pool {
		if t.visits(id) || o.Goal > 0 && t.Score >= o.Goal {
			continue
		}
		price := discount * o.PriceAt(t.Length)
		if t.shapes != nil {
			t.tryVisit(id, price)
		} else if after, added := t.cheapestPlace(id); added*price < g.weights[id] {
			t.insert(id, after)
		}
	}
	if t.shapes == nil && o.Goal == 0 {
		t.prune(0.9 * o.PriceAt(t.Length))
	}
}

// prune takes out again the nodes of the pool that came in only by the discount.
func (t *Tour) prune(price float64) {
	g, offered := t.graph, t.pool
	for _, id := range offered {
		if n := &t.nodes[id]; n.next != absent && g.duties[id] == optional {
			before := &t.nodes[n.prev]
			if saved := before.leg + n.leg - straight(before.at, t.nodes[n.next].at, g.rounding); saved*price > g.weights[id] {
				t.cut(id, 1)
			}
		}
	}
	t.pool = t.pool[:len(offered)]
}

// tryVisit inserts a node if it pays, where turns or a sensor make that more than a sum.
func (t *Tour) tryVisit(id int32, price float64) {
	g := t.graph
	hoped := g.weights[id]
	if g.sensing {
		t.look()
		// The legs there and back see a little more than the visit itself.
		if hoped = 1.25 * t.unseenNear(id); hoped == 0 {
			return
		}
	}
	after, added := t.cheapestFlownPlace(id, hoped/price)
	if added*price >= hoped || after == absent {
		return
	}
	before := t.save()
	t.visit(id, after)
	if !g.sensing && !g.dubins {
		return
	}
	cost := (t.Length - before.length) * price
	if cost < hoped {
		t.look()
	}
	if cost >= hoped || cost >= t.Score-before.score {
		t.restore(before)
	}
}

// visit is insert, with the Dubins headings beside the node giving way to it.
func (t *Tour) visit(id, after int32) {
	if t.insert(id, after); t.graph.dubins {
		t.steer(after)
		t.steer(t.nodes[id].next)
		t.steer(id)
	}
}

// force inserts a node whatever it costs.
func (t *Tour) force(id int32) {
	after, _ := t.cheapestFlownPlace(id, math.Inf(1))
	if after == absent {
		after, _ = t.cheapestPlaceAnywhere(id)
	}
	t.visit(id, after)
}
