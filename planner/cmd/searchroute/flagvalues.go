package main

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

// parsedFlag adds a flag that is understood as the command line is read, so
// that a bad value is a usage error that names the flag.
func parsedFlag[T any](cmd *cobra.Command, name, usage string, parse func(string) (T, error), set func(T)) {
	_, isSwitch := any(*new(T)).(bool)
	add := cmd.Flags().Func
	if isSwitch {
		add = cmd.Flags().BoolFunc
	}
	add(name, usage, func(text string) error {
		value, err := parse(text)
		if err == nil {
			set(value)
		}
		return err
	})
}

// optional makes a parser for a value that is nil unless its flag is given.
func optional[T any](parse func(string) (T, error)) func(string) (*T, error) {
	return func(text string) (*T, error) {
		value, err := parse(text)
		return &value, err
	}
}

func asText(text string) (string, error) { return text, nil }

func asWhole(text string) (int, error) {
	value, err := strconv.Atoi(text)
	if err != nil || value < 0 {
		return 0, errors.New("it must be a whole number, and not negative")
	}
	return value, nil
}

func asPositive(text string) (int, error) {
	value, err := asWhole(text)
	if err != nil || value == 0 {
		return 0, errors.New("it must be a whole number above zero")
	}
	return value, nil
}

func asNumber(text string) (float64, error) {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, errors.New("it must be a finite number")
	}
	return value, nil
}

func asDuration(text string) (time.Duration, error) {
	duration, err := time.ParseDuration(strings.ReplaceAll(text, "min", "m"))
	if err != nil || duration < 0 {
		return 0, errors.New("it must be a time with its unit, such as 2s, 45min or 1h30m")
	}
	return duration, nil
}
