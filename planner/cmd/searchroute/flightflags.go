package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"searchroute/planner/geo"
	"searchroute/planner/scenario"
)

// flightFlags set a scenario's constraints, and work its budget and turn
// radius out from the aircraft's figures.
type flightFlags struct {
	required, fixedOrder []string
	unit                 geo.Unit
	speed, bank          *float64
	endurance            *time.Duration
	// reserve gives seconds, from those of the endurance.
	reserve func(endurance float64) float64
	changed func(flag string) bool
}

func (f *flightFlags) register(cmd *cobra.Command) {
	f.changed = cmd.Flags().Changed
	cmd.Flags().StringSliceVar(&f.required, "require", nil, "`IDS` of sites that must be visited, separated by commas")
	cmd.Flags().StringSliceVar(&f.fixedOrder, "fixed-order", nil, "`IDS` of sites to visit in that order; an id may repeat")
	parsedFlag(cmd, "speed", "the `SPEED`, such as 90kt, 160km/h or 25m/s", optional(geo.ParseSpeed), func(v *float64) { f.speed = v })
	parsedFlag(cmd, "endurance", "the `DURATION` aloft, such as 3h30m; with the speed it gives the budget", optional(asDuration), func(v *time.Duration) { f.endurance = v })
	parsedFlag(cmd, "reserve", "the `PART` of the endurance to keep, such as 45min or 20%", asReserve, func(v func(float64) float64) { f.reserve = v })
	parsedFlag(cmd, "bank", "the bank angle in `DEGREES`; with the speed it gives the turn radius", optional(asNumber), func(v *float64) { f.bank = v })
	parsedFlag(cmd, "unit", "the `UNIT` to show lengths in: km, nm, mi, m or ft", geo.ParseUnit, func(v geo.Unit) { f.unit = v })
	cmd.MarkFlagsMutuallyExclusive("budget", "endurance")
	cmd.MarkFlagsMutuallyExclusive("budget", "reserve")
	cmd.MarkFlagsMutuallyExclusive("turn-radius", "bank")
}

func asReserve(text string) (func(endurance float64) float64, error) {
	if number, isShare := strings.CutSuffix(text, "%"); isShare {
		percent, err := asNumber(number)
		return func(endurance float64) float64 { return endurance * percent / 100 }, err
	}
	duration, err := asDuration(text)
	return func(float64) float64 { return duration.Seconds() }, err
}

func (f *flightFlags) apply(s *scenario.Scenario) error {
	s.Sites = slices.Clone(s.Sites)
	for _, id := range f.required {
		site := slices.IndexFunc(s.Sites, func(site scenario.Site) bool { return site.ID == id })
		if site < 0 {
			return fmt.Errorf("--require: no site has the id %q", id)
		}
		s.Sites[site].Required = true
	}
	if f.changed("fixed-order") {
		s.FixedOrder = f.fixedOrder
	}
	if f.unit != "" {
		s.Unit = f.unit
	}
	if !s.Geographic && (f.unit != "" || f.bank != nil) {
		return errors.New("--unit and --bank need sites in latitude and longitude; these lie on a plane with no unit")
	}
	if err := errors.Join(f.applyEndurance(s), f.applyBank(s)); err != nil {
		return usageError{err}
	}
	return nil
}

func (f *flightFlags) applyEndurance(s *scenario.Scenario) (err error) {
	a := &s.Aircraft
	if f.speed != nil {
		a.Speed = *f.speed
	}
	if f.changed("budget") {
		a.Endurance, a.Reserve = 0, 0
	}
	if f.endurance != nil {
		a.Endurance = f.endurance.Seconds()
	}
	if f.reserve != nil {
		a.Reserve = f.reserve(a.Endurance)
	}
	if f.endurance != nil || f.reserve != nil || f.speed != nil && a.Endurance > 0 {
		s.Budget, err = a.Budget()
	}
	return err
}

func (f *flightFlags) applyBank(s *scenario.Scenario) (err error) {
	a := &s.Aircraft
	if f.changed("turn-radius") {
		a.BankAngle = 0
	}
	if f.bank != nil {
		a.BankAngle = *f.bank
	}
	if f.bank != nil || f.speed != nil && a.BankAngle > 0 {
		s.TurnRadius, err = a.TurnRadius()
	}
	return err
}
