package classic

import (
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// RandomSearch draws genomes as the first population does, and keeps the best
// route. It is the yardstick of §4: what is gained without selection?
type RandomSearch struct {
	decoder *Decoder
	source  random.Source
	best    engine.Member
}

// NewRandomSearch starts a search that has drawn nothing yet.
func NewRandomSearch(p *scenario.Problem, source random.Source) *RandomSearch {
	decoder := NewCode(p, Knobs{}).NewDecoder()
	return &RandomSearch{decoder, source, decoder.measure(decoder.fallback())}
}

// Step draws and evaluates this many genomes.
func (r *RandomSearch) Step(evaluations int) {
	for range evaluations {
		r.best, _ = r.decoder.challenge(r.best, r.decoder.Evaluate(r.decoder.Draw(&r.source)))
	}
}

// Best returns the best feasible route drawn or, if there is none, the shortest.
func (r *RandomSearch) Best() engine.Member { return r.best }
