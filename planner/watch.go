package planner

import "searchroute/planner/internal/engine"

// Engine returns the first island's engine, for package learn to look into.
// Stepping it would put it out of step with the run.
func (r *Run) Engine() engine.Engine { return r.islands[0].engine }
