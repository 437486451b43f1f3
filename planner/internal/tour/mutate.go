package tour

import (
	"math"

	"searchroute/planner/internal/random"
)

// Anywhere lets Mutate choose the place.
const Anywhere = absent

// Mutate tries one small change near a node, and keeps it if the tour is then
// fitter, or by chance if it is worse by about as much as temperature, a length.
func (t *Tour) Mutate(near int32, o *Objective, temperature float64) (kept bool) {
	before := t.save()
	t.pool, t.gaps = t.pool[:0], t.gaps[:0]
	if near == Anywhere {
		near = t.visited[t.Random.Intn(len(t.visited))]
	}
	switch draw := t.Random.Float64(); {
	case draw < Tune.Reverse && t.visits(near):
		t.reverseAny(near)
	case draw > 1-Tune.Nudge && t.graph.dubins && t.visits(near):
		t.nudge(near)
	case draw < Tune.Reverse+Tune.Shift && t.shapes != nil && t.visits(near):
		t.shift(near)
	case t.Random.Intn(len(t.visited)+int(Tune.FarBase)) < int(Tune.Far):
		t.reachOut(o)
	default:
		t.ruinAndRecreate(near, o)
	}
	t.look()
	gain := o.Fitness(t.Score, t.Length) - o.Fitness(before.score, before.length)
	if gain < 0 && temperature > 0 {
		gain += temperature * o.Price * t.Random.Exponential()
	}
	if gain < 0 || t.Score == before.score && t.Length == before.length && Tune.Plateau == 0 {
		t.restore(before)
		return false
	}
	if t.shapes == nil && t.Length != before.length {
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

// ruinAndRecreate cuts a few short strings of visits out near a node, then
// offers them, and nearby unvisited nodes, to the tour again.
func (t *Tour) ruinAndRecreate(seed int32, o *Objective) {
	near := t.graph.Near(seed)
	if t.Random.Intn(2) == 0 {
		seed = near[t.Random.Intn(min(len(near), int(Tune.SeedNear)))].Node
		near = t.graph.Near(seed)
	}
	forced := !t.visits(seed) && t.Random.Float64() < Tune.Force
	t.gather(seed, forced)
	t.ruin(seed, near)
	if forced {
		t.force(seed)
	}
	t.recreate(o)
}

// reachOut forces a visit to any node at all, with its neighbours if they pay,
// which is how a route comes to serve a new cluster.
func (t *Tour) reachOut(o *Objective) {
	seed := int32(t.Random.Intn(len(t.nodes)))
	if t.visits(seed) {
		t.ruinAndRecreate(seed, o)
		return
	}
	t.gather(seed, true)
	after, _ := t.cheapestPlaceAnywhere(seed)
	t.visit(seed, after)
	t.recreate(o)
}

// gather starts the pool with a few unvisited nodes at and near the seed.
func (t *Tour) gather(seed int32, skipSeed bool) {
	if !skipSeed && !t.visits(seed) {
		t.pool = append(t.pool, seed)
	}
	wanted := 1 + t.Random.Intn(int(Tune.Gather))
	near := t.graph.Near(seed)
	for _, near := range near[:min(len(near), int(Tune.GatherReach))] {
		if !t.visits(near.Node) {
			if t.pool = append(t.pool, near.Node); len(t.pool) >= wanted {
				return
			}
		}
	}
}

func (t *Tour) ruin(seed int32, near []Neighbour) {
	strings, longest := 1+t.Random.Intn(int(Tune.Strings)), 1+t.Random.Intn(int(Tune.String))
	if t.Random.Float64() < Tune.LongChance {
		strings, longest = 1+t.Random.Intn(2), int(Tune.Long)
	}
	for i, id := 0, seed; strings > 0 && i < len(near); i, id = i+1, near[i].Node {
		if id < t.graph.firstFree || !t.visits(id) || t.besideGap(id) {
			continue
		}
		count := 1 + t.Random.Intn(longest)
		for back := t.Random.Intn(count); back > 0 && t.nodes[id].prev >= t.graph.firstFree; back-- {
			id = t.nodes[id].prev
		}
		t.gaps = append(t.gaps, t.cut(id, count))
		strings--
	}
	if t.graph.dubins {
		for _, id := range t.gaps {
			if t.visits(id) {
				t.steer(id)
				t.steer(t.nodes[id].next)
			}
		}
	}
}

// besideGap steers the next cut to another strand of the route.
func (t *Tour) besideGap(id int32) bool {
	for _, gap := range t.gaps {
		if gap == id || gap == t.nodes[id].prev {
			return true
		}
	}
	return false
}

// recreate inserts, in random order, each node of the pool that pays for its
// length at a randomly discounted price.
func (t *Tour) recreate(o *Objective) {
	g := t.graph
	random.Shuffle(&t.Random, t.pool)
	discount := Tune.NoiseLow + Tune.NoiseSpan*t.Random.Float64()
	waiting := t.pool
	if len(g.required) > 0 {
		for _, id := range waiting {
			if g.duties[id] == required {
				t.force(id)
			}
		}
	}
	for _, id := range waiting {
		if t.visits(id) {
			continue
		}
		price := discount * o.priceAt(t.Length)
		if t.shapes != nil {
			t.tryVisit(id, price)
		} else if after, added := t.cheapestPlace(id); added*price < g.weights[id] {
			t.insert(id, after)
		}
	}
	if Tune.Prune > 0 && t.shapes == nil {
		for _, id := range waiting {
			if n := &t.nodes[id]; n.next != absent && g.duties[id] == optional {
				before := &t.nodes[n.prev]
				if (before.leg+n.leg-straight(before.at, t.nodes[n.next].at, g.rounded))*o.priceAt(t.Length)*Tune.Prune > g.weights[id] {
					t.cut(id, 1)
				}
			}
		}
		t.pool = waiting
	}
}

// tryVisit inserts a node if it pays, where turns or a sensor make that more than a sum.
func (t *Tour) tryVisit(id int32, price float64) {
	g := t.graph
	hoped := g.weights[id]
	if g.sensing {
		t.look()
		if hoped = t.unseenNear(id) * Tune.Hope; hoped == 0 {
			return
		}
	}
	var after int32
	var added float64
	if g.curved {
		after, added = t.cheapestTurningPlace(id, hoped/price)
	} else {
		after, added = t.cheapestPlace(id)
	}
	if after == absent || added*price >= hoped {
		return
	}
	before := t.save()
	t.visit(id, after)
	if g.sensing && (t.Length-before.length)*price < hoped {
		t.look()
	}
	if (g.sensing || g.dubins) && (t.Length-before.length)*price >= t.Score-before.score || len(t.coverage.blind) > 0 {
		t.restore(before)
	}
}

func (t *Tour) visit(id, after int32) {
	if t.insert(id, after); t.graph.dubins {
		t.steerAround(id)
	}
}

// force inserts a node whatever it costs.
func (t *Tour) force(id int32) {
	var after int32
	if t.graph.curved {
		after, _ = t.cheapestTurningPlace(id, math.Inf(1))
	} else {
		after, _ = t.cheapestPlace(id)
	}
	if after == absent {
		after, _ = t.cheapestPlaceAnywhere(id)
	}
	t.visit(id, after)
}
