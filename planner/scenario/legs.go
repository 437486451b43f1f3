package scenario

import (
	"slices"

	"searchroute/planner/flight"
)

// Leg is the flight to one visit, or to the finish.
type Leg struct {
	// Site is the index of the site that the leg ends at, or −1 for the finish.
	Site int
	// Path is empty where the aircraft is there already.
	Path   []flight.Segment
	Length float64
	// Gained lists the sites that first score on this leg.
	Gained []int
}

// Legs returns the route leg by leg, with the visits that cost nothing because
// they lie on the start or the finish.
func (p *Problem) Legs(r Route) []Leg {
	var legs []Leg
	for _, site := range p.atStart {
		legs = append(legs, Leg{Site: site})
	}
	ends := slices.Concat(r.Visits, p.atFinish, []int{-1})
	pose := p.departure(r)
	for i, site := range ends {
		leg := Leg{Site: site}
		if i <= len(r.Visits) {
			leg.Path, pose = p.appendLeg(nil, r, i, pose)
		}
		for _, segment := range leg.Path {
			if p.Scenario.RoundLegs {
				leg.Length += p.StraightLeg(segment.From, segment.To)
			} else {
				leg.Length += segment.Length()
			}
		}
		legs = append(legs, leg)
	}
	p.creditSites(legs)
	return legs
}

func (p *Problem) creditSites(legs []Leg) {
	scored := make([]bool, len(p.Points))
	found := p.AppendSeen(nil, flight.Segment{From: p.Start.At, To: p.Start.At})
	for i, leg := range legs {
		for _, segment := range leg.Path {
			found = p.AppendSeen(found, segment)
		}
		if leg.Site >= 0 {
			found = append(found, int32(leg.Site))
		}
		for _, site := range found {
			if !scored[site] {
				scored[site] = true
				legs[i].Gained = append(legs[i].Gained, int(site))
			}
		}
		found = found[:0]
	}
}
