// Package headings chooses the heading at each visit of a Dubins route.
package headings

import (
	"math"
	"slices"

	"searchroute/planner/flight"
	"searchroute/planner/scenario"
)

const (
	coarseSamples = 12
	finestStep    = 1e-4 // radians
	narrowing     = 0.7
)

// Refine returns the route with headings that shorten it under the Dubins
// model; it is never longer than it was. The best choice among a few headings
// at every visit is found at once, by dynamic programming: first among
// headings all round the compass, then among ever closer ones.
func Refine(p *scenario.Problem, r scenario.Route) scenario.Route {
	c := newChain(p, r)
	compass := make([]flight.Point, coarseSamples)
	for i := range compass {
		compass[i] = flight.Toward(2 * math.Pi * float64(i) / coarseSamples)
	}
	c.choose(compass)
	for step := math.Pi / coarseSamples; step > finestStep; step *= narrowing {
		c.choose([]flight.Point{{X: 1}, flight.Toward(step), flight.Toward(-step)})
	}
	refined := scenario.Route{Visits: r.Visits, Headings: make([]float64, len(c.poses))}
	for i, pose := range c.poses {
		refined.Headings[i] = pose.Heading.Angle()
	}
	if p.Length(refined) < p.Length(r) {
		return refined
	}
	return r
}

// chain is a route's poses from start to finish.
type chain struct {
	poses      []flight.Pose
	radii      []float64 // of the leg that leaves each pose
	fixedStart bool
	labels     []label
}

// label is the shortest way found to one candidate heading at one pose.
type label struct {
	length   float64
	heading  flight.Point
	previous int
}

func newChain(p *scenario.Problem, r scenario.Route) *chain {
	c := &chain{poses: []flight.Pose{p.Start}, radii: []float64{p.Scenario.TurnRadius}, fixedStart: p.Start.Heading != flight.Point{}}
	for _, site := range r.Visits {
		c.poses, c.radii = append(c.poses, flight.Pose{At: p.Points[site]}), append(c.radii, p.Radii[site])
	}
	c.poses = append(c.poses, flight.Pose{At: p.Finish})
	for i := range c.poses {
		switch {
		case i == 0 && c.fixedStart:
		case len(r.Headings) > 0:
			c.poses[i].Heading = flight.Toward(r.Headings[i])
		case i > 0:
			_, c.poses[i].Heading = flight.Turn(c.poses[i-1], c.poses[i].At, c.radii[i-1])
		}
	}
	// Until it first moves, an aircraft with no start heading points where it will go.
	heading := flight.Point{X: 1}
	for i, pose := range slices.Backward(c.poses) {
		if pose.Heading == (flight.Point{}) {
			c.poses[i].Heading = heading
		}
		heading = c.poses[i].Heading
	}
	return c
}

// choose turns each heading by the one of the rotations that makes the whole
// chain shortest. The first rotation is none.
func (c *chain) choose(rotations []flight.Point) {
	width := len(rotations)
	c.labels = slices.Grow(c.labels[:0], width*len(c.poses))
	for i, pose := range c.poses {
		for j, rotation := range rotations {
			heading := pose.Heading.Scale(rotation.X).Add(pose.Heading.Left().Scale(rotation.Y))
			switch {
			case i == 0 && c.fixedStart:
				c.labels = append(c.labels, label{heading: pose.Heading})
			case i == 0:
				c.labels = append(c.labels, label{heading: heading})
			case pose.At == c.poses[i-1].At:
				same := c.labels[(i-1)*width+j]
				c.labels = append(c.labels, label{same.length, same.heading, j})
			default:
				c.labels = append(c.labels, c.shortestTo(i, heading, c.labels[(i-1)*width:i*width]))
			}
		}
	}
	last, chosen := c.labels[len(c.labels)-width:], 0
	for j := range last {
		if last[j].length < last[chosen].length {
			chosen = j
		}
	}
	for i := len(c.poses) - 1; i >= 0; i-- {
		step := c.labels[i*width+chosen]
		c.poses[i].Heading, chosen = step.heading, step.previous
	}
}

func (c *chain) shortestTo(i int, heading flight.Point, before []label) label {
	best := label{length: math.Inf(1)}
	for j, from := range before {
		length, arrival := flight.Dubins(flight.Pose{At: c.poses[i-1].At, Heading: from.heading}, flight.Pose{At: c.poses[i].At, Heading: heading}, c.radii[i-1])
		if length += from.length; length < best.length {
			best = label{length, arrival, j}
		}
	}
	return best
}
