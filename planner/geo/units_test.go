package geo

import (
	"math"
	"testing"
)

func TestQuantities(t *testing.T) {
	for text, want := range map[string]float64{"400km": 400e3, "25 NM": 46300, "300ft": 91.44, "2 miles": 3218.688, "1e3": 1000, "1.5e3m": 1500} {
		if got, _, err := ParseLength(text); err != nil || math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: got %g, %v", text, got, err)
		}
	}
	for text, want := range map[string]float64{"90kt": 46.3, "90 km/h": 25, "100mph": 44.704, "10ft/s": 3.048, "12": 12} {
		if got, err := ParseSpeed(text); err != nil || math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: got %g, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "km", "1,200km", "NaN", "Inf", "1e999", "1e308km", "5 furlongs", "5ms", "5fts"} {
		if got, _, err := ParseLength(text); err == nil {
			t.Errorf("%q was read as %g", text, got)
		}
	}
}

func TestUnitFormat(t *testing.T) {
	for want, got := range map[string]string{"1200 km": Unit("").Format(1200e3), "12.35 NM": NauticalMiles.Format(22870), "0.9 km": Kilometres.Format(900)} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
