package scenario

import "searchroute/planner/flight"

// Meter scores routes. It keeps its buffers, so that scoring allocates nothing
// once they have grown, and so serves one goroutine.
type Meter struct {
	problem *Problem
	covered []bool
	path    []flight.Segment
	seen    []int32
}

// NewMeter returns a meter for the problem's routes.
func (p *Problem) NewMeter() *Meter {
	return &Meter{problem: p, covered: make([]bool, len(p.Points))}
}

// Score returns the weight of all sites that the route visits or sees. It adds
// them up in the scenario's order, so the same sites always give the same bits.
func (m *Meter) Score(r Route) float64 {
	p := m.problem
	clear(m.covered)
	for _, sites := range [...][]int{p.atStart, r.Visits, p.atFinish} {
		for _, site := range sites {
			m.covered[site] = true
		}
	}
	if p.sites != nil {
		m.path = p.AppendPath(append(m.path[:0], flight.Segment{From: p.Start.At, To: p.Start.At}), r)
		for _, segment := range m.path {
			m.seen = p.AppendSeen(m.seen[:0], segment)
			for _, site := range m.seen {
				m.covered[site] = true
			}
		}
	}
	score := 0.0
	for site, covered := range m.covered {
		if covered {
			score += p.Scenario.Sites[site].Weight
		}
	}
	return score
}

// Covered reports whether a site counted in the last Score.
func (m *Meter) Covered(site int) bool { return m.covered[site] }
