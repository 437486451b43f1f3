// Package classic is the route planner of Van Zandt's report.
package classic

import (
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/memetic"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// New is a placeholder that lets the other packages build.
func New(p *scenario.Problem, source random.Source, population int, _ Knobs) engine.Engine {
	return memetic.New(p, source, population)
}

// Effort returns about how many evaluations a run needs to converge.
func Effort(*scenario.Problem, int) int { return 4000 }
