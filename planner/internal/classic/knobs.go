package classic

import (
	"errors"
	"fmt"

	"searchroute/planner/internal/ga"
)

// The values of Knobs.Router and Knobs.Penalty. The first of each is the default.
const (
	routerPatterns     = "patterns"
	routerInsertion    = "insertion"
	penaltyExponential = "exponential"
	penaltyRational    = "rational"
)

// maxKnob keeps α times the penalty finite.
const maxKnob = 1e12

// Knobs switch parts of the engine; the zero value is the report's algorithm.
type Knobs struct {
	// Router orders a genome's sites: "patterns" (the default) or "insertion".
	// A scenario with a fixed order always uses insertion.
	Router string `json:"router,omitempty"`

	NoCrossover     bool `json:"noCrossover,omitempty"`
	NoMutation      bool `json:"noMutation,omitempty"`
	NoMutateRouting bool `json:"noMutateRouting,omitempty"`
	NoMoveBit       bool `json:"noMoveBit,omitempty"`
	// NoAdaptation keeps the operators equally likely.
	NoAdaptation bool `json:"noAdaptation,omitempty"`

	// Penalty is "exponential" (C-4, the default) or "rational" (C-5).
	Penalty string `json:"penalty,omitempty"`
	// Alpha fixes the penalty's slope, in score per side of the scaled square.
	// Without it the slope is estimated from the population.
	Alpha *float64 `json:"alpha,omitempty"`
	// Width fixes the penalty's width w; with 0 it follows the population (C-8).
	Width float64 `json:"width,omitempty"`

	// NoLowerBound flies every route, even one whose straight legs rule it out (§6).
	NoLowerBound bool `json:"noLowerBound,omitempty"`
}

// Validate returns why the knobs cannot be used.
func (k Knobs) Validate() error {
	switch {
	case k.Router != "" && k.Router != routerPatterns && k.Router != routerInsertion:
		return fmt.Errorf("the router is %q; it must be %q or %q", k.Router, routerPatterns, routerInsertion)
	case k.Penalty != "" && k.Penalty != penaltyExponential && k.Penalty != penaltyRational:
		return fmt.Errorf("the penalty is %q; it must be %q or %q", k.Penalty, penaltyExponential, penaltyRational)
	case k.Alpha != nil && !(*k.Alpha >= 0 && *k.Alpha <= maxKnob):
		return fmt.Errorf("alpha is %g; it must lie between 0 and %g", *k.Alpha, maxKnob)
	case !(k.Width >= 0 && k.Width <= maxKnob):
		return fmt.Errorf("the penalty width is %g; it must lie between 0 and %g", k.Width, maxKnob)
	case k.NoCrossover && k.NoMutation && k.NoMutateRouting && k.NoMoveBit:
		return errors.New("all four operators are off; at least one must be on")
	}
	return nil
}

func (k Knobs) operators() (on []ga.Operator) {
	off := [...]bool{k.NoCrossover, k.NoMutation, k.NoMutateRouting, k.NoMoveBit}
	for i, operator := range [...]ga.Operator{
		ga.Crossover(), ga.Mutation(PatternBits), ga.ReplaceHead("mutate-routing", PatternBits), ga.MoveBit(PatternBits),
	} {
		if !off[i] {
			on = append(on, operator)
		}
	}
	return on
}

func (k Knobs) penalty(firstAlpha float64) ga.Penalty {
	penalty := ga.Penalty{Rational: k.Penalty == penaltyRational, Alpha: firstAlpha, Width: k.Width, FixedWidth: k.Width > 0}
	if k.Alpha != nil {
		penalty.Alpha, penalty.FixedAlpha = *k.Alpha, true
	}
	return penalty
}
