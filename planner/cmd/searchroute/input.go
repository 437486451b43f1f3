package main

import (
	"bytes"
	"os"

	"github.com/spf13/cobra"

	"searchroute/planner/format"
	"searchroute/planner/link"
	"searchroute/planner/planfile"
	"searchroute/planner/scenario"
)

// inputFlags open INPUT and override its flight.
type inputFlags struct {
	adjust        func(*scenario.Scenario) error
	budgetDerived bool
	changes       []func(*scenario.Scenario)
}

type loadedInput struct {
	Scenario *scenario.Scenario
	Saved    *planfile.File
}

func (in *inputFlags) register(cmd *cobra.Command) {
	change := func(apply func(*scenario.Scenario)) { in.changes = append(in.changes, apply) }
	parsedFlag(cmd, "budget", "the longest `LENGTH` to fly", asHeight, func(v float64) { change(func(s *scenario.Scenario) { s.Budget = v }) })
	parsedFlag(cmd, "turn-radius", "the tightest turn's `RADIUS`", asHeight, func(v float64) { change(func(s *scenario.Scenario) { s.TurnRadius = v }) })
	parsedFlag(cmd, "sensor-range", "the sensor's `RANGE`", asHeight, func(v float64) { change(func(s *scenario.Scenario) { s.SensorRange = v }) })
	parsedFlag(cmd, "turn-model", "the `MODEL`: waypoint or dubins", asText, func(v string) { change(func(s *scenario.Scenario) { s.TurnModel = v }) })
}

func (in *inputFlags) load(_ *cobra.Command, input string) (*loadedInput, error) {
	loaded := &loadedInput{}
	data, err := os.ReadFile(input)
	switch {
	case link.Is(input):
		loaded.Saved, _, err = link.Read(input)
	case planfile.Is(data):
		loaded.Saved, _, err = planfile.Read(data)
	case bytes.HasPrefix(data, []byte("{")):
		loaded.Scenario, _, err = scenario.Read(data)
	case err == nil:
		var result *format.Result
		if result, err = format.Read(input, data, format.Options{}); err == nil {
			loaded.Scenario = result.Scenario
		}
	}
	if err != nil {
		return nil, err
	}
	if loaded.Saved != nil {
		loaded.Scenario = new(*loaded.Saved.Problem.Scenario)
	}
	for _, change := range in.changes {
		change(loaded.Scenario)
	}
	return loaded, in.adjust(loaded.Scenario)
}
