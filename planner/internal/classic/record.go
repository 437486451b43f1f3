package classic

import (
	"slices"

	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/ga"
	"searchroute/planner/scenario"
)

// pruneWork bounds the work of dropping one route's idle waypoints, in sites looked at.
const pruneWork = 2_000_000

// measure flies and scores a route, which it copies.
func (d *Decoder) measure(route scenario.Route) engine.Member {
	length := d.problem.Length(route)
	return engine.Member{
		Route: scenario.Route{Visits: slices.Clone(route.Visits)},
		Score: d.meter.Score(route), Length: length, Feasible: d.problem.Fits(length),
	}
}

// challenge returns the route of the genome just evaluated, if it beats the best.
func (d *Decoder) challenge(best engine.Member, evaluation ga.Evaluation) (winner engine.Member, won bool) {
	candidate := engine.Member{Score: evaluation.Raw, Length: d.length, Feasible: d.problem.Fits(d.length)}
	if evaluation.Rejected || !candidate.Beats(best) {
		return best, false
	}
	return d.prune(d.measure(d.route)), true
}

// prune drops waypoints that add nothing (§6): those without which the flight
// is no longer and the sensor sees as much, and those of no weight.
func (d *Decoder) prune(m engine.Member) engine.Member {
	p := d.problem
	var trial scenario.Route
	// Flying a leg and looking along it costs about as much as adding up 50 sites.
	trials := max(4, pruneWork/(1+len(p.Points)+50*len(m.Route.Visits)))
	for dropped := true; dropped; {
		dropped = false
		for i := len(m.Route.Visits) - 1; i >= 0 && trials > 0; i-- {
			index := m.Route.Visits[i]
			site := &p.Scenario.Sites[index]
			if site.Required || site.Weight > 0 && p.Scenario.SensorRange == 0 || slices.Contains(p.FixedOrder, index) {
				continue
			}
			trials--
			trial.Visits = slices.Delete(append(trial.Visits[:0], m.Route.Visits...), i, i+1)
			// A waypoint on a straight leg saves nothing but rounding.
			if length := p.Length(trial); length <= m.Length*(1+1e-14) && p.Fits(length) && d.meter.Score(trial) >= m.Score {
				m, dropped = d.measure(trial), true
			}
		}
	}
	return m
}
