package ga

import (
	"math"
	"testing"
)

func TestPenaltyFunctions(t *testing.T) {
	exponential, rational := Penalty{Alpha: 3, Width: 2}, Penalty{Alpha: 3, Width: 2, Rational: true}
	near(t, "C-4", []float64{exponential.At(-2), exponential.At(2)}, []float64{-6 / math.E, 6 * math.E})
	near(t, "C-5", []float64{rational.At(-2), rational.At(2)}, []float64{-2, 12})
	for _, p := range []Penalty{exponential, rational} {
		near(t, "the slope at 0", (p.At(1e-11)-p.At(-1e-11))/2e-11, 3.0)
		if p.Width = minWidth; math.Abs(p.At(-1e3)) > 1e-9 || math.IsInf(p.At(1e9), 0) || p.At(1e9) <= p.At(1e8) {
			t.Errorf("%+v gives %v far inside and %v far outside", p, p.At(-1e3), p.At(1e9))
		}
	}
}

func TestExp(t *testing.T) {
	for x := -50.0; x <= 50; x += 0.37 {
		if ratio := exp(x) / math.Exp(x); math.Abs(ratio-1) > 1e-13 {
			t.Errorf("exp(%v) is off by a factor of %v", x, ratio)
		}
	}
}

func scored(rawAndExcess ...[2]float64) (members []Member) {
	for _, pair := range rawAndExcess {
		members = append(members, Member{Evaluation: Evaluation{Raw: pair[0], Excess: pair[1]}})
	}
	return members
}

func TestAlphaAndWidthFollowThePopulation(t *testing.T) {
	p := Penalty{Alpha: 1, Width: 1}
	// The outer two lie beyond the windows; the slope is (12 − 10) / 0.5.
	covariance := p.follow(scored([2]float64{11, -1.5}, [2]float64{10, -0.2}, [2]float64{9, -0.1}, [2]float64{12, 0.3}, [2]float64{30, 2}), firstCovariance)
	near(t, "α, P and w at first", []float64{p.Alpha, covariance, p.Width}, []float64{4, 11, 3.5})

	covariance = p.follow(scored([2]float64{10, -0.1}, [2]float64{12, 0.1}), covariance)
	near(t, "α and P after a slope of 10", []float64{p.Alpha, covariance}, []float64{150.0 / 21, 110.0/21 + 1})

	covariance = p.follow(scored([2]float64{10, 0}, [2]float64{9, 0}), covariance)
	near(t, "α, P and w with no estimate", []float64{p.Alpha, covariance, p.Width}, []float64{150.0 / 21, 110.0/21 + 2, minWidth})

	fixed := Penalty{Alpha: 7, Width: 2, FixedAlpha: true, FixedWidth: true}
	fixed.follow(scored([2]float64{10, -0.1}, [2]float64{12, 0.1}), firstCovariance)
	near(t, "fixed α and w", []float64{fixed.Alpha, fixed.Width}, []float64{7, 2})
}
