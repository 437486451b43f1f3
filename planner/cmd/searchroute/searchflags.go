package main

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"searchroute/planner"
)

// searchFlags change the settings of a run. Only those given apply, so that a
// link's or a saved plan's own settings show through.
type searchFlags struct {
	limit   time.Duration
	changes []func(*planner.Settings)
	knobs   []string
	replay  bool
}

func (f *searchFlags) register(cmd *cobra.Command) {
	setting(f, cmd, "engine", "the `ENGINE`: memetic (default) or classic", asText, func(s *planner.Settings) *string { return &s.Engine })
	setting(f, cmd, "seed", "seed `N` of the random numbers (default 1)", asSeed, func(s *planner.Settings) *uint64 { return &s.Seed })
	setting(f, cmd, "evaluations", "stop after `N` evaluations", asPositive, func(s *planner.Settings) *int { return &s.Evaluations })
	parsedFlag(cmd, "time", "stop after a `DURATION` such as 2s, counted from the start of the process", asTimeLimit, func(limit time.Duration) { f.limit = limit })
	setting(f, cmd, "population", "`N` members on each island (default: the engine chooses)", asWhole, func(s *planner.Settings) *int { return &s.Population })
	setting(f, cmd, "workers", "search on `N` islands at once (default 1)", asWhole, func(s *planner.Settings) *int { return &s.Workers })
	cmd.Flags().BoolVar(&f.replay, "replay", false, "search again even if INPUT holds a route")
	f.registerKnobs(cmd)
}

func (f *searchFlags) registerKnobs(cmd *cobra.Command) {
	setting(f, cmd, "router", "the `ROUTER`, patterns (default) or insertion", asText, func(s *planner.Settings) *string { return &s.Knobs.Router })
	setting(f, cmd, "penalty", "the penalty's `FORM`, exponential (default) or rational", asText, func(s *planner.Settings) *string { return &s.Knobs.Penalty })
	setting(f, cmd, "alpha", "fix the penalty's slope at `X`", optional(asNumber), func(s *planner.Settings) **float64 { return &s.Knobs.Alpha })
	setting(f, cmd, "width", "fix the penalty's width at `X`", asNumber, func(s *planner.Settings) *float64 { return &s.Knobs.Width })
	f.knobs = []string{"router", "penalty", "alpha", "width"}
	off := func(name, usage string, field func(*planner.Settings) *bool) {
		setting(f, cmd, name, usage, strconv.ParseBool, field)
		f.knobs = append(f.knobs, name)
	}
	off("no-crossover", "switch crossover off", func(s *planner.Settings) *bool { return &s.Knobs.NoCrossover })
	off("no-mutation", "switch mutation off", func(s *planner.Settings) *bool { return &s.Knobs.NoMutation })
	off("no-mutate-routing", "switch mutate-routing off", func(s *planner.Settings) *bool { return &s.Knobs.NoMutateRouting })
	off("no-move-bit", "switch move-bit off", func(s *planner.Settings) *bool { return &s.Knobs.NoMoveBit })
	off("no-adaptation", "keep the operators equally likely", func(s *planner.Settings) *bool { return &s.Knobs.NoAdaptation })
	off("no-lower-bound", "fly even the routes that their straight legs rule out", func(s *planner.Settings) *bool { return &s.Knobs.NoLowerBound })
}

func setting[T any](f *searchFlags, cmd *cobra.Command, name, usage string, parse func(string) (T, error), field func(*planner.Settings) *T) {
	parsedFlag(cmd, name, usage, parse, func(value T) {
		f.changes = append(f.changes, func(s *planner.Settings) { *field(s) = value })
	})
}

func (f *searchFlags) given() bool { return f.replay || f.limit > 0 || len(f.changes) > 0 }

// over returns the settings with the flags applied.
func (f *searchFlags) over(settings planner.Settings) planner.Settings {
	if f.limit > 0 {
		settings.Evaluations = planner.MaxEvaluations
	}
	for _, change := range f.changes {
		change(&settings)
	}
	return settings
}

func (f *searchFlags) checkKnobs(cmd *cobra.Command, settings planner.Settings) error {
	for _, name := range f.knobs {
		if cmd.Flags().Changed(name) && settings.Engine != planner.Classic {
			return usagef("--%s belongs to the classic engine; add --engine classic", name)
		}
	}
	return nil
}

func asSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 53)
	if err != nil {
		return 0, fmt.Errorf("it must be a whole number between 0 and %d", planner.MaxEvaluations)
	}
	return seed, nil
}

func asTimeLimit(text string) (time.Duration, error) {
	limit, err := asDuration(text)
	if err == nil && limit == 0 {
		return 0, errors.New("it must be above zero")
	}
	return limit, err
}
