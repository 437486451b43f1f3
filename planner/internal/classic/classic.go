// Package classic is the route planner of Van Zandt's report.
package classic

import (
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/memetic"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// Knobs switch parts of the engine; the zero value is the report's algorithm.
type Knobs struct{}

// Validate returns why the knobs cannot be used.
func (Knobs) Validate() error { return nil }

// New is a placeholder that lets the other packages build.
func New(p *scenario.Problem, source random.Source, population int, _ Knobs) engine.Engine {
	return memetic.New(p, source, population)
}

// Effort returns about how many evaluations a run needs to converge.
func Effort(*scenario.Problem, int) int { return 4000 }
