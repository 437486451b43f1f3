package tour

import "searchroute/planner/flight"

// smoothHeading returns a first guess at a node's Dubins heading.
func (t *Tour) smoothHeading(id int32) flight.Point {
	n := &t.nodes[id]
	if id == Start {
		return tangent(n.at, n.at, t.nodes[n.next].at)
	}
	return tangent(t.nodes[n.prev].at, n.at, t.nodes[n.next].at)
}

// tangent returns the direction at b of the circle through three points.
func tangent(a, b, c flight.Point) flight.Point {
	in, out := b.Sub(a), c.Sub(b)
	for _, direction := range [...]flight.Point{in.Scale(out.Dot(out)).Add(out.Scale(in.Dot(in))), in.Add(out), in.Left()} {
		if unit := direction.Unit(); unit != (flight.Point{}) {
			return unit
		}
	}
	return flight.Point{X: 1}
}

// steerable reports whether the search may choose a node's heading.
func (t *Tour) steerable(id int32) bool {
	return id != Finish && (id != Start || t.graph.Problem.Start.Heading == flight.Point{})
}

// steer tries a better heading at a node. The best one lies between the
// heading that suits the leg in and the one that suits the leg out.
func (t *Tour) steer(id int32) {
	if !t.steerable(id) {
		return
	}
	g, n := t.graph, &t.nodes[id]
	beyond := t.aim(n.next)
	beyond.Heading = beyond.Heading.Scale(-1)
	shortestOut, leave := flight.Turn(beyond, n.at, g.radii[id])
	leave = leave.Scale(-1)
	if id == Start {
		if shortestOut < n.leg && leave != (flight.Point{}) {
			t.head(id, leave)
		}
		return
	}
	shortestIn, arrive := flight.Turn(t.pose(n.prev), n.at, g.radii[n.prev])
	now := t.nodes[n.prev].leg + n.leg
	if now-shortestIn-shortestOut < g.radii[id]/100 {
		return
	}
	best := flight.Point{}
	for _, share := range [...]float64{0.5, 1.2*t.Random.Float64() - 0.1} {
		via := flight.Pose{At: n.at, Heading: arrive.Scale(share).Add(leave.Scale(1 - share)).Unit()}
		in, _ := flight.Dubins(t.pose(n.prev), via, g.radii[n.prev])
		if in+shortestOut >= now {
			continue
		}
		if out, _ := flight.Dubins(via, t.aim(n.next), g.radii[id]); in+out < now {
			best, now = via.Heading, in+out
		}
	}
	if best != (flight.Point{}) {
		t.head(id, best)
	}
}

// head sets a node's heading and measures the legs on both sides.
func (t *Tour) head(id int32, heading flight.Point) {
	n := t.edit(id)
	if t.shapes[id].heading = heading; id != Start {
		t.edit(n.prev)
		t.shapes[id].heading = t.measure(n.prev)
	}
	t.fly(id)
}

// nudge turns the headings of a few nodes in a row by random small angles,
// which reaches what steering one at a time cannot.
func (t *Tour) nudge(id int32) {
	size := t.Random.Float64()
	for count := 1 + t.Random.Intn(3); count > 0 && id != Finish; count, id = count-1, t.nodes[id].next {
		if t.steerable(id) {
			heading := t.shapes[id].heading
			t.head(id, heading.Add(heading.Left().Scale(size*size*size*(2*t.Random.Float64()-1))).Unit())
		}
	}
}

// dubinsDetour estimates the length added by a visit once the headings on both
// sides have given way to it.
func (t *Tour) dubinsDetour(id, after int32) float64 {
	g, before, at := t.graph, &t.nodes[after], t.nodes[id].at
	beyond := &t.nodes[before.next]
	via := flight.Pose{At: at, Heading: tangent(before.at, at, beyond.at)}
	in, _ := flight.Dubins(t.pose(after), via, g.radii[after])
	out, _ := flight.Dubins(via, t.aim(before.next), g.radii[id])
	directIn, directOut := at.Distance(before.at), at.Distance(beyond.at)
	if radius := g.radii[after]; in > directIn+radius/2 && t.steerable(after) {
		if after == Start {
			in = directIn
		} else {
			turned := flight.Pose{At: before.at, Heading: tangent(t.nodes[before.prev].at, before.at, at)}
			first, _ := flight.Dubins(t.pose(before.prev), turned, g.radii[before.prev])
			second, _ := flight.Dubins(turned, via, radius)
			in = min(in, first+second-t.nodes[before.prev].leg)
		}
	}
	if radius := g.radii[id]; out > directOut+radius/2 && before.next != Finish {
		turned := flight.Pose{At: beyond.at, Heading: tangent(at, beyond.at, t.nodes[beyond.next].at)}
		first, _ := flight.Dubins(via, turned, radius)
		second, _ := flight.Dubins(turned, t.aim(beyond.next), g.radii[before.next])
		out = min(out, first+second-beyond.leg)
	}
	return in + out - before.leg
}
