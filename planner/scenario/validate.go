package scenario

import (
	"errors"
	"fmt"
	"math"

	"searchroute/planner/geo"
)

// maxMagnitude keeps squares and sums of any accepted numbers finite and exact enough.
const maxMagnitude = 1e15

// Validate returns the first reason, with its place, why the scenario cannot be planned.
func (s *Scenario) Validate() error {
	if len(s.Sites) > MaxSites {
		return fmt.Errorf("%d sites is past the limit of 20,000 sites", len(s.Sites))
	}
	if err := s.validateFlight(); err != nil {
		return err
	}
	numbers := make(map[string]int, len(s.Sites))
	for i, site := range s.Sites {
		if site.ID == "" {
			return fmt.Errorf("site number %d has no id", i+1)
		}
		if first, repeated := numbers[site.ID]; repeated {
			return fmt.Errorf("site %q: the id is repeated (sites number %d and %d)", site.ID, first, i+1)
		}
		numbers[site.ID] = i + 1
		if err := s.validateSite(site); err != nil {
			return fmt.Errorf("site %q: %w", site.ID, err)
		}
	}
	if len(s.FixedOrder) > MaxSites {
		return fmt.Errorf("fixedOrder has %d entries, past the limit of 20,000", len(s.FixedOrder))
	}
	for i, id := range s.FixedOrder {
		if numbers[id] == 0 {
			return fmt.Errorf("fixedOrder entry %d: no site has the id %q", i+1, id)
		}
	}
	return nil
}

func (s *Scenario) validateFlight() error {
	if err := s.validatePosition(s.Start); err != nil {
		return fmt.Errorf("start: %w", err)
	}
	if err := s.validatePosition(s.End()); err != nil {
		return fmt.Errorf("finish: %w", err)
	}
	if s.Heading != nil {
		if err := validateNumber("heading", *s.Heading); err != nil {
			return fmt.Errorf("start: %w", err)
		}
	}
	return firstOf(validateTurnModel(s.TurnModel), validateAmount("budget", s.Budget), s.validateRadius(s.TurnRadius),
		validateAmount("sensorRange", s.SensorRange), validateUnit(s.Unit), s.Aircraft.validate())
}

func validateTurnModel(model string) error {
	if model != "" && model != Waypoint && model != Dubins {
		return fmt.Errorf("turnModel is %.60q; it must be %q or %q", model, Waypoint, Dubins)
	}
	return nil
}

func validateUnit(unit geo.Unit) error {
	if unit.Metres() == 0 {
		return fmt.Errorf(`unit is %.60q; it must be "km", "nm", "mi", "m" or "ft"`, unit)
	}
	return nil
}

func (s *Scenario) validateSite(site Site) error {
	err := firstOf(s.validatePosition(site.At), validateAmount("weight", site.Weight))
	if err == nil && site.TurnRadius != nil {
		return s.validateRadius(*site.TurnRadius)
	}
	return err
}

func (s *Scenario) validateRadius(radius float64) error {
	if s.RoundLegs && radius > 0 {
		return errors.New("a turnRadius cannot be used with roundLegs, which counts straight legs only")
	}
	return validateAmount("turnRadius", radius)
}

func (s *Scenario) validatePosition(p Position) error {
	switch {
	case !s.Geographic:
		return firstOf(validateNumber("x", p.X), validateNumber("y", p.Y))
	case math.Abs(p.Y) > 90:
		return fmt.Errorf("lat is %g; a latitude lies between -90 and 90", p.Y)
	case p.X < -180 || p.X > 360:
		return fmt.Errorf("lon is %g; a longitude lies between -180 and 180, or 0 and 360", p.X)
	}
	return firstOf(validateNumber("lat", p.Y), validateNumber("lon", p.X))
}

func validateAmount(name string, value float64) error {
	if value < 0 {
		return fmt.Errorf("%s is %g; it cannot be negative", name, value)
	}
	return validateNumber(name, value)
}

func validateNumber(name string, value float64) error {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return fmt.Errorf("%s is not a finite number", name)
	}
	if math.Abs(value) > maxMagnitude {
		return fmt.Errorf("%s is %g, past the limit of %g", name, value, maxMagnitude)
	}
	return nil
}

func firstOf(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
