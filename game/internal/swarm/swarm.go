// Package swarm keeps a population as its legs. A leg that many members share
// is held once, and fades as they are born and dropped.
package swarm

import (
	"math"
	"slices"

	"searchroute/planner"
	"searchroute/planner/flight"
	"searchroute/planner/scenario"
)

const (
	// MaxLegs bounds the legs of all the members together, and so the work of a frame.
	MaxLegs = 60000
	// fadeSeconds is how long a leg takes to appear or vanish.
	fadeSeconds = 0.4
)

// Leg is the flight from one place to the next.
type Leg struct {
	// Path is as one member flies it. Others may leave at another heading.
	Path []flight.Segment
	// Share eases toward the share of the members that fly the leg.
	Share float64
	// Presence goes to 1 while any member flies it, and then back to 0.
	Presence float64

	ends    uint64
	members int
}

// identity has the length in it because IDs repeat from one run to the next.
type identity struct {
	island, id int
	length     float64
}

type resident struct {
	legs  []*Leg
	round int // of Set, when it was last seen
}

// Swarm is the population of one problem. The zero value is empty.
type Swarm struct {
	Legs []*Leg

	members   []planner.Member
	byEnds    map[uint64]*Leg
	residents map[identity]*resident
	round     int
	best      identity
	path      []flight.Segment
}

func identify(m *planner.Member) identity { return identity{m.Island, m.ID, m.Length} }

// Members returns how many members the swarm holds.
func (s *Swarm) Members() int { return len(s.members) }

// Set makes these members, fittest first, the population. It works only on those that are new.
func (s *Swarm) Set(p *scenario.Problem, members []planner.Member) {
	if s.byEnds == nil {
		s.byEnds, s.residents = map[uint64]*Leg{}, map[identity]*resident{}
	}
	s.round++
	s.members = members
	legs := 0
	for i := range members {
		if legs += len(members[i].Route.Visits) + 1; legs > MaxLegs {
			s.members = members[:i]
			break
		}
		id := identify(&members[i])
		if s.residents[id] == nil {
			s.residents[id] = &resident{legs: s.admit(p, members[i].Route)}
		}
		s.residents[id].round = s.round
	}
	for id, r := range s.residents {
		if r.round != s.round {
			for _, leg := range r.legs {
				leg.members--
			}
			delete(s.residents, id)
		}
	}
	// The fittest member's turns stand for all, so that a converged population is one line.
	if len(s.members) > 0 && identify(&members[0]) != s.best {
		s.best = identify(&members[0])
		s.trace(p, members[0].Route, s.residents[s.best].legs, true)
	}
}

func (s *Swarm) admit(p *scenario.Problem, route scenario.Route) []*Leg {
	legs, from, novel := make([]*Leg, len(route.Visits)+1), uint64(0), false
	for i := range legs {
		to := uint64(0) // the start or the finish
		if i < len(route.Visits) {
			to = uint64(route.Visits[i] + 1)
		}
		ends := from<<32 | to
		if legs[i] = s.byEnds[ends]; legs[i] == nil {
			legs[i], novel = &Leg{ends: ends}, true
			s.byEnds[ends], s.Legs = legs[i], append(s.Legs, legs[i])
		}
		legs[i].members++
		from = to
	}
	if novel {
		s.trace(p, route, legs, false)
	}
	return legs
}

func (s *Swarm) trace(p *scenario.Problem, route scenario.Route, legs []*Leg, replace bool) {
	s.path = p.AppendPath(s.path[:0], route)
	for i, path := range SplitLegs(p, route, s.path) {
		if replace || legs[i].Path == nil {
			legs[i].Path = append(legs[i].Path[:0], path...)
		}
	}
}

// SplitLegs cuts a route's path at its visits.
func SplitLegs(p *scenario.Problem, route scenario.Route, path []flight.Segment) [][]flight.Segment {
	legs, at := make([][]flight.Segment, 0, len(route.Visits)+1), p.Start.At
	for _, site := range route.Visits {
		count := 0
		if to := p.Points[site]; to != at {
			// A leg has three segments at most; one too short to fly has none.
			count = 1 + slices.IndexFunc(path[:min(3, len(path))], func(s flight.Segment) bool { return s.To == to })
		}
		legs, path, at = append(legs, path[:count]), path[count:], p.Points[site]
	}
	return append(legs, path)
}

// Fade lets time pass, and reports whether anything changed.
func (s *Swarm) Fade(seconds float64) (changed bool) {
	step := min(1, seconds/fadeSeconds)
	s.Legs = slices.DeleteFunc(s.Legs, func(leg *Leg) bool {
		share, presence := float64(leg.members)/float64(max(1, len(s.members))), min(1, leg.Presence+step)
		if leg.members == 0 {
			presence = leg.Presence - step
		}
		changed = changed || share != leg.Share || presence != leg.Presence
		if leg.Share += (share - leg.Share) * min(1, 3*step); math.Abs(share-leg.Share) < 0.004 {
			leg.Share = share
		}
		leg.Presence = presence
		if leg.members == 0 && presence <= 0 {
			delete(s.byEnds, leg.ends)
			return true
		}
		return false
	})
	return changed
}

// Pick returns the fittest member that flies the nearest leg within reach, or nil.
func (s *Swarm) Pick(at flight.Point, reach float64) *planner.Member {
	var nearest *Leg
	for _, leg := range s.Legs {
		for _, segment := range leg.Path {
			if distance := segment.Distance(at); leg.members > 0 && distance <= reach {
				nearest, reach = leg, distance
			}
		}
	}
	for i := range s.members {
		if slices.Contains(s.residents[identify(&s.members[i])].legs, nearest) {
			return &s.members[i]
		}
	}
	return nil
}
