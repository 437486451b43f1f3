package geo

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Unit is a unit in which to show lengths. The zero value shows kilometres.
type Unit string

// The units, as a scenario file names them.
const (
	Kilometres    Unit = "km"
	NauticalMiles Unit = "nm"
	Miles         Unit = "mi"
	Metres        Unit = "m"
	Feet          Unit = "ft"
)

// Metres returns the unit's size, or 0 if there is no such unit.
func (u Unit) Metres() float64 {
	switch u {
	case Kilometres, "":
		return 1000
	case NauticalMiles:
		return 1852
	case Miles:
		return 1609.344
	case Metres:
		return 1
	case Feet:
		return 0.3048
	}
	return 0
}

// Symbol returns the unit as it is printed.
func (u Unit) Symbol() string {
	if u == NauticalMiles {
		return "NM"
	}
	return string(cmp.Or(u, Kilometres))
}

// Format spells a length given in metres, to about four digits: "12.35 NM".
func (u Unit) Format(metres float64) string {
	value, decimals := metres/u.Metres(), 0
	for bound := 1000.0; math.Abs(value) < bound && decimals < 3; bound /= 10 {
		decimals++
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', decimals, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64) + " " + u.Symbol()
}

// ParseUnit reads a unit's symbol or name, in any letter case.
func ParseUnit(text string) (Unit, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "km", "kilometres", "kilometers":
		return Kilometres, nil
	case "nm", "nmi", "nautical miles":
		return NauticalMiles, nil
	case "mi", "sm", "mile", "miles":
		return Miles, nil
	case "m", "metres", "meters":
		return Metres, nil
	case "ft", "foot", "feet":
		return Feet, nil
	}
	return "", fmt.Errorf("%q is not a unit of length; use km, nm, mi, m or ft", text)
}

// ParseLength reads a length such as "400km" or "25 NM". A bare number is in
// metres, and its unit is empty.
func ParseLength(text string) (metres float64, unit Unit, err error) {
	value, suffix, err := splitQuantity(text)
	if err != nil || suffix == "" {
		return value, "", err
	}
	if unit, err = ParseUnit(suffix); err != nil {
		return 0, "", err
	}
	return value * unit.Metres(), unit, nil
}

// ParseSpeed reads a speed such as "90kt" or "160 km/h" into metres a second,
// which is also what a bare number means.
func ParseSpeed(text string) (float64, error) {
	value, suffix, err := splitQuantity(text)
	switch strings.ToLower(suffix) {
	case "", "m/s", "mps":
		return value, err
	case "km/h", "kmh", "kph":
		return value * Kilometres.Metres() / 3600, err
	case "kt", "kts", "kn", "knots":
		return value * NauticalMiles.Metres() / 3600, err
	case "mph":
		return value * Miles.Metres() / 3600, err
	case "ft/s", "fps":
		return value * Feet.Metres(), err
	}
	return 0, fmt.Errorf("%q is not a unit of speed; use kt, km/h, mph, m/s or ft/s", suffix)
}

func splitQuantity(text string) (value float64, suffix string, err error) {
	number := strings.TrimRightFunc(text, func(c rune) bool { return unicode.IsLetter(c) || c == '/' || c == ' ' })
	value, err = strconv.ParseFloat(strings.TrimSpace(number), 64)
	switch {
	case strings.Contains(number, ","):
		return 0, "", fmt.Errorf("the comma in %q is ambiguous; write a decimal point, and no thousands separator", text)
	case err != nil || math.Abs(value) > 1e300:
		return 0, "", fmt.Errorf("%q is not a finite number", text)
	}
	return value, strings.TrimSpace(text[len(number):]), nil
}
