package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"searchroute/planner/format"
	"searchroute/planner/geo"
	"searchroute/planner/planfile"
	"searchroute/planner/scenario"
)

// inputFlags open INPUT, give a site file what it lacks, and override a scenario's flight.
type inputFlags struct {
	// adjust, if set, has the last word on the scenario before it is validated.
	adjust func(*scenario.Scenario) error
	// budgetDerived says that adjust gives the budget.
	budgetDerived bool

	file                            fileFlags
	start, finish                   *string
	heading                         *float64
	budget, turnRadius, sensorRange *length
	turnModel                       string
}

type loadedInput struct {
	Scenario *scenario.Scenario
	// Saved is the link or the plan file as it was, if INPUT is one.
	Saved *planfile.File
}

// length is a flag's value, with the unit that it was typed in, if any.
type length struct {
	value float64
	unit  geo.Unit
}

func asLength(text string) (length, error) {
	value, unit, err := geo.ParseLength(text)
	if err == nil && !(value >= 0) {
		err = errors.New("it cannot be negative")
	}
	return length{value, unit}, err
}

func asTurnModel(text string) (string, error) {
	if text != scenario.Waypoint && text != scenario.Dubins {
		return "", errors.New("it must be waypoint or dubins")
	}
	return text, nil
}

func (in *inputFlags) register(cmd *cobra.Command) {
	parsedFlag(cmd, "start", "the `PLACE` to start from: a site's id or name, LAT,LON in any spelling, or X,Y", optional(asText), func(v *string) { in.start = v })
	parsedFlag(cmd, "finish", "the `PLACE` to finish at, if not the start", optional(asText), func(v *string) { in.finish = v })
	parsedFlag(cmd, "heading", "the course at the start, in `DEGREES` clockwise from north", optional(asNumber), func(v *float64) { in.heading = v })
	parsedFlag(cmd, "budget", "the longest `LENGTH` to fly, such as 400km or 25nm; a bare number is metres, or the plane's unit", optional(asLength), func(v *length) { in.budget = v })
	parsedFlag(cmd, "turn-radius", "the `LENGTH` of the tightest turn's radius", optional(asLength), func(v *length) { in.turnRadius = v })
	parsedFlag(cmd, "turn-model", "the `MODEL`: waypoint (level over each site) or dubins (may be turning)", asTurnModel, func(v string) { in.turnModel = v })
	parsedFlag(cmd, "sensor-range", "the `LENGTH` within which a site scores without being overflown", optional(asLength), func(v *length) { in.sensorRange = v })
	in.file.register(cmd)
}

func (in *inputFlags) load(cmd *cobra.Command, input string) (*loadedInput, error) {
	result, err := in.file.read(cmd, input)
	if err != nil {
		return nil, err
	}
	if err := in.checkMissing(result); err != nil {
		return nil, err
	}
	s := new(*result.Scenario)
	if err := cmp.Or(in.applyPlaces(s), in.applyLengths(s)); err != nil {
		return nil, err
	}
	s.TurnModel, s.Heading = cmp.Or(in.turnModel, s.TurnModel), cmp.Or(in.heading, s.Heading)
	if in.adjust != nil {
		if err := in.adjust(s); err != nil {
			return nil, err
		}
	}
	return &loadedInput{Scenario: s, Saved: result.Saved}, s.Validate()
}

func (in *inputFlags) checkMissing(result *format.Result) error {
	start, budget := "--start X,Y", "--budget LENGTH"
	if result.Scenario.Geographic {
		start, budget = "--start LAT,LON", "--budget LENGTH (such as 400km)"
	}
	var missing []string
	if in.start == nil && slices.Contains(result.Lacks, "start") {
		missing = append(missing, fmt.Sprintf("%s (or a site's id, such as %.40q)", start, result.Scenario.Sites[0].ID))
	}
	if in.budget == nil && !in.budgetDerived && slices.Contains(result.Lacks, "budget") {
		missing = append(missing, budget)
	}
	if len(missing) > 0 {
		return usagef("the file is a list of sites, so it needs %s", strings.Join(missing, " and "))
	}
	return nil
}

func (in *inputFlags) applyPlaces(s *scenario.Scenario) (err error) {
	if in.start != nil {
		if s.Start, err = format.Locate(s, *in.start); err != nil {
			return fmt.Errorf("--start: %w", err)
		}
	}
	if in.finish != nil {
		s.Finish = new(scenario.Position)
		if *s.Finish, err = format.Locate(s, *in.finish); err != nil {
			return fmt.Errorf("--finish: %w", err)
		}
	}
	return nil
}

func (in *inputFlags) applyLengths(s *scenario.Scenario) error {
	for _, flag := range []struct {
		name   string
		given  *length
		target *float64
	}{{"budget", in.budget, &s.Budget}, {"turn-radius", in.turnRadius, &s.TurnRadius}, {"sensor-range", in.sensorRange, &s.SensorRange}} {
		if flag.given == nil {
			continue
		}
		if flag.given.unit != "" && !s.Geographic {
			return usagef("--%s has the unit %s, but these sites lie on a plane with no unit; give a bare number", flag.name, flag.given.unit)
		}
		*flag.target = flag.given.value
	}
	// Kilometres are the default, and left unsaid so that the page saves the same file.
	if in.budget != nil && s.Unit == "" && in.budget.unit != geo.Kilometres {
		s.Unit = in.budget.unit
	}
	return nil
}
