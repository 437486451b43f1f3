package memetic

import (
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/tour"
)

// record is the best route seen at any moment of any birth.
type record struct {
	// best has been measured by the scenario's own rules.
	best  engine.Member
	order tour.Order
	round int // in which the score last rose

	// A claim is a better route by the tour's running totals. Measuring it
	// takes time, so it waits in the tour's bookmark until it is due.
	claim   engine.Member
	pending bool
	due     int
}

// noticeRecord makes a claim if the tour seems to beat the record.
func (e *Engine) noticeRecord() {
	r, score, length := &e.record, e.tour.Score, e.tour.Length
	feasible := length <= e.round.objective.Budget*(1+1e-11)
	shorter := length < r.claim.Length*(1-1e-9)
	switch {
	case !r.claim.Feasible && (feasible || shorter):
	case feasible && (score > r.claim.Score*(1+1e-11) || score >= r.claim.Score*(1-1e-11) && shorter):
	default:
		return
	}
	e.tour.Bookmark()
	r.claim.Score, r.claim.Length, r.claim.Feasible = score, length, feasible
	if !r.pending {
		r.pending, r.due = true, e.evaluations+e.graph.Size()/8
	}
}

func (e *Engine) confirmRecord() {
	if e.record.pending {
		e.keep(e.tour.Bookmarked())
	}
}

// keep measures an order, and makes it the record if it is one.
func (e *Engine) keep(order tour.Order) {
	r, p := &e.record, e.graph.Problem
	found := engine.Member{Parents: e.birth.parentIDs(), Operator: e.birth.operator, Route: e.graph.Route(order)}
	found.Score, found.Length = e.meter.Score(found.Route), p.Length(found.Route)
	found.Feasible = p.Fits(found.Length)
	if r.best.ID == 0 || found.Beats(r.best) {
		if found.Score > r.best.Score || !found.Feasible {
			r.round = e.round.number
		}
		found.ID, found.Fitness = e.newID(), found.Score
		r.best, r.order = found, order
	}
	r.claim, r.pending = r.best, false
}

// Best implements engine.Engine.
func (e *Engine) Best() engine.Member { return e.record.best }
