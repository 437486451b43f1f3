package scenario

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"searchroute/planner/flight"
)

// Route is an answer in its shortest form; the path follows from it.
type Route struct {
	// Visits holds sites from Problem.Choices, in flying order.
	Visits []int `json:"visits"`
	// Headings is empty for a route flown by the waypoint rule. Under the
	// Dubins model it may hold the heading at the start, at each visit and at
	// the finish, in radians anticlockwise from the x axis. The scenario's own
	// start heading overrides the first.
	Headings []float64 `json:"headings,omitempty"`
}

// Check returns why a route, perhaps from a file or a link, breaks a rule
// other than the budget. Only a route that passes is safe to measure.
func (p *Problem) Check(r Route) error {
	sites := p.Scenario.Sites
	allowed, visited := make([]int, len(sites)), make([]int, len(sites))
	for _, site := range p.FixedOrder {
		allowed[site]++
	}
	for _, site := range p.Choices {
		allowed[site] = max(1, allowed[site])
	}
	due := p.FixedOrder
	for _, site := range r.Visits {
		if site < 0 || site >= len(sites) {
			return fmt.Errorf("the route visits site number %d of %d", site+1, len(sites))
		}
		if visited[site]++; visited[site] > allowed[site] {
			return fmt.Errorf("the route visits site %q too often", sites[site].ID)
		}
		if len(due) > 0 && due[0] == site {
			due = due[1:]
		}
	}
	if len(due) > 0 {
		return fmt.Errorf("the route does not keep the fixed order at site %q", sites[due[0]].ID)
	}
	for _, site := range p.Choices {
		if sites[site].Required && visited[site] == 0 {
			return fmt.Errorf("the route misses the required site %q", sites[site].ID)
		}
	}
	return p.checkHeadings(r)
}

func (p *Problem) checkHeadings(r Route) error {
	if len(r.Headings) == 0 {
		return nil
	}
	if p.Scenario.TurnModel != Dubins {
		return errors.New("the route turns over its sites, which the waypoint turn model forbids")
	}
	isBad := func(heading float64) bool { return !(math.Abs(heading) <= 2*math.Pi) }
	if len(r.Headings) != len(r.Visits)+2 || slices.ContainsFunc(r.Headings, isBad) {
		return errors.New("the route's headings do not match its visits")
	}
	return nil
}

// Constrained reports whether a route must visit any site at a cost.
func (p *Problem) Constrained() bool {
	return len(p.FixedOrder) > 0 || slices.ContainsFunc(p.Choices, func(site int) bool { return p.Scenario.Sites[site].Required })
}

// StraightLength returns the route's length with no turns: a lower bound on
// its flown length (§6), and what a ground station shows.
func (p *Problem) StraightLength(r Route) float64 {
	length, at := 0.0, p.Start.At
	for _, site := range r.Visits {
		length, at = length+p.StraightLeg(at, p.Points[site]), p.Points[site]
	}
	return length + p.StraightLeg(at, p.Finish)
}

// Length returns the route's flown length. It allocates nothing.
func (p *Problem) Length(r Route) float64 {
	if p.Scenario.RoundLegs {
		return p.StraightLength(r)
	}
	length, pose := 0.0, p.departure(r)
	for leg := range len(r.Visits) + 1 {
		to, radius := p.legEnd(r, leg)
		legLength, heading := flight.Dubins(pose, to, radius)
		length, pose = length+legLength, flight.Pose{At: to.At, Heading: heading}
	}
	return length
}

// AppendPath appends the route's flown path.
func (p *Problem) AppendPath(path []flight.Segment, r Route) []flight.Segment {
	pose := p.departure(r)
	for leg := range len(r.Visits) + 1 {
		path, pose = p.appendLeg(path, r, leg, pose)
	}
	return path
}

func (p *Problem) appendLeg(path []flight.Segment, r Route, leg int, from flight.Pose) ([]flight.Segment, flight.Pose) {
	to, radius := p.legEnd(r, leg)
	path, to.Heading = flight.AppendDubins(path, from, to, radius)
	return path, to
}

func (p *Problem) departure(r Route) flight.Pose {
	if p.Start.Heading == (flight.Point{}) && len(r.Headings) > 0 {
		return flight.Pose{At: p.Start.At, Heading: flight.Toward(r.Headings[0])}
	}
	return p.Start
}

// legEnd returns the pose that a leg aims for, and its turn radius.
func (p *Problem) legEnd(r Route, leg int) (to flight.Pose, radius float64) {
	to.At, radius = p.Finish, p.Scenario.TurnRadius
	if leg < len(r.Visits) {
		to.At = p.Points[r.Visits[leg]]
	}
	if leg > 0 {
		radius = p.Radii[r.Visits[leg-1]]
	}
	if len(r.Headings) > 0 {
		to.Heading = flight.Toward(r.Headings[leg+1])
	}
	return to, radius
}
