package ga

import "math"

// The Kalman filter's Q, R and first P (App. C).
const (
	processNoise     = 1
	measurementNoise = 10
	firstCovariance  = 1e11
)

const (
	// maxExponent keeps e^(z/w) finite. Past it the penalty grows in line with z.
	maxExponent = 50
	// minWidth keeps w from 0 when all members are equally long.
	minWidth = 1e-3
	// rounding is the share by which equal sums of different weights may differ.
	rounding = 1e-12
)

// Penalty turns a constraint into a loss of fitness (App. C).
type Penalty struct {
	// Rational chooses C-5 over C-4.
	Rational bool
	// Alpha is the slope at the boundary, and Width is w. Each follows the
	// population unless it is fixed.
	Alpha, Width           float64
	FixedAlpha, FixedWidth bool
}

// At returns αΦ(z, w). It is a small reward just inside the boundary.
func (p Penalty) At(z float64) float64 {
	ratio := min(max(z/p.Width, -maxExponent), maxExponent)
	switch {
	case !p.Rational:
		return p.Alpha * z * exp(ratio)
	case z > 0:
		return p.Alpha * z * (ratio + 1)
	default:
		ratio = z / p.Width
		return p.Alpha * z / (1 - ratio - ratio*ratio*ratio)
	}
}

// follow fits α and w to a population, and returns α's new covariance.
func (p *Penalty) follow(members []Member, covariance float64) float64 {
	if !p.FixedWidth {
		low, high := math.Inf(1), math.Inf(-1)
		for i := range members {
			low, high = min(low, members[i].Excess), max(high, members[i].Excess)
		}
		p.Width = max(minWidth, high-low) // C-8
	}
	inside, outside := bestWithin(members, -1, 0), bestWithin(members, 0, 1)
	if p.FixedAlpha || inside == nil || outside == nil || outside.Raw-inside.Raw <= rounding*math.Abs(inside.Raw) {
		return covariance + processNoise
	}
	slope := (outside.Raw - inside.Raw) / (outside.Excess - inside.Excess)
	p.Alpha = (covariance*slope + measurementNoise*p.Alpha) / (covariance + measurementNoise)
	return measurementNoise*covariance/(measurementNoise+covariance) + processNoise
}

// bestWithin returns the member with the highest raw fitness whose excess is
// in (low, high]. Of equals it takes the one that dominates.
func bestWithin(members []Member, low, high float64) (best *Member) {
	for i := range members {
		m := &members[i]
		if m.Rejected || m.Excess <= low || m.Excess > high {
			continue
		}
		if best == nil || m.Raw > best.Raw || m.Raw == best.Raw && m.Excess < best.Excess {
			best = m
		}
	}
	return best
}

// exp is math.Exp for moderate arguments, with the same bits on every platform.
func exp(x float64) float64 {
	doublings := math.Round(x / math.Ln2)
	rest, sum := x-doublings*math.Ln2, 1.0
	for term := 12.0; term > 0; term-- {
		sum = 1 + sum*rest/term
	}
	return math.Ldexp(sum, int(doublings))
}
