package tour

import (
	"slices"

	"searchroute/planner/flight"
)

// coverage counts, for each site, the segments of the tour that see it.
type coverage struct {
	counts []int32
	// seen holds each leg's sites end to end. It only grows within a move, so
	// that undoing a leg needs no geometry.
	seen []int32
	// tidy is the length of seen after it was last compacted.
	tidy int

	// blind lists the nodes whose legs have changed since the last look.
	blind []int32
	spare []int32
	path  []flight.Segment
}

// span is a leg's part of coverage.seen.
type span struct{ from, to int32 }

func (c *coverage) clone() coverage {
	return coverage{counts: slices.Clone(c.counts), seen: slices.Clone(c.seen), tidy: c.tidy}
}

func (c *coverage) reset() {
	clear(c.counts)
	c.seen = c.seen[:0]
}

func (c *coverage) count(s span, change int32) {
	for _, site := range c.seen[s.from:s.to] {
		c.counts[site] += change
	}
}

// look scores the legs that have changed. Measuring leaves this for later, as
// it costs more and a leg often changes several times in a move.
func (t *Tour) look() {
	g, c := t.graph, &t.coverage
	for _, id := range c.blind {
		seen := &t.shapes[id].seen
		if !t.visits(id) || *seen != (span{}) {
			continue
		}
		from, to := t.pose(id), t.aim(t.nodes[id].next)
		if c.path, _ = flight.AppendDubins(c.path[:0], from, to, g.radii[id]); len(c.path) == 0 {
			c.path = append(c.path, flight.Segment{From: from.At, To: to.At})
		}
		first := len(c.seen)
		for _, segment := range c.path {
			c.seen = g.Problem.AppendSeen(c.seen, segment)
		}
		*seen = span{int32(first), int32(len(c.seen))}
		for _, site := range c.seen[first:] {
			if c.counts[site]++; c.counts[site] == 1 {
				t.Score += g.siteWeights[site]
			}
		}
	}
	c.blind = c.blind[:0]
}

// unsee takes back what the leg that leaves a logged node has seen.
func (t *Tour) unsee(id int32) {
	c, s := &t.coverage, &t.shapes[id].seen
	for _, site := range c.seen[s.from:s.to] {
		if c.counts[site]--; c.counts[site] == 0 {
			t.Score -= t.graph.siteWeights[site]
		}
	}
	*s = span{}
}

// unseenNear returns the weight that a visit to a node would be the first to see from there.
func (t *Tour) unseenNear(id int32) (weight float64) {
	c, p, at := &t.coverage, t.graph.Problem, t.nodes[id].at
	c.spare = p.AppendSeen(c.spare[:0], flight.Segment{From: at, To: at})
	for _, site := range c.spare {
		if c.counts[site] == 0 {
			weight += t.graph.siteWeights[site]
		}
	}
	return weight
}

func (t *Tour) compactSeen() {
	c := &t.coverage
	if len(c.seen) < 4*c.tidy+4096 {
		return
	}
	kept := c.spare[:0]
	for _, id := range t.visited {
		s := &t.shapes[id].seen
		first := len(kept)
		kept = append(kept, c.seen[s.from:s.to]...)
		*s = span{int32(first), int32(len(kept))}
	}
	c.seen, c.spare, c.tidy = kept, c.seen, len(kept)
}

// DropIdle takes out every optional visit without which the tour scores as
// much and is no longer.
func (t *Tour) DropIdle() {
	for dropped := true; dropped; {
		dropped = false
		for id := t.nodes[Start].next; id != Finish; {
			next, before := t.nodes[id].next, t.save()
			if t.pool = t.pool[:0]; t.graph.Optional(id) {
				t.cut(id, 1)
				t.look()
				if t.Score >= before.score*(1-1e-12) && t.Length <= before.length*(1+1e-13) {
					dropped = true
					t.commit()
				} else {
					t.restore(before)
				}
			}
			id = next
		}
	}
}
