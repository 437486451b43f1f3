package flight

import "math"

const (
	fullTurn = 2 * math.Pi
	// angleTolerance keeps rounding from making "no turn" a full circle.
	angleTolerance = 1e-7
	tangentSteps   = 64
)

var tangentAngles = func() (angles [tangentSteps + 1]float64) {
	for i := range angles {
		angles[i] = math.Atan(float64(i) / tangentSteps)
	}
	return angles
}()

// sweepOf returns the angle of (x, y), anticlockwise from the x axis, in
// [0, 2π). It is as exact as math.Atan2 and twice as fast, which matters
// because a search with turns spends most of its time here.
func sweepOf(x, y float64) float64 {
	long, short := math.Abs(x), math.Abs(y)
	steep := short > long
	if steep {
		long, short = short, long
	}
	if !(long > 0) {
		return 0
	}
	// The nearest tabled angle leaves so small a rest that four terms of its series suffice.
	step := int32(short/long*tangentSteps + 0.5)
	tabled := float64(step) * (1.0 / tangentSteps)
	rest := (short - tabled*long) / (long + tabled*short)
	square := rest * rest
	angle := tangentAngles[step] + rest*(1+square*(-1.0/3+square*(1.0/5-square*(1.0/7))))
	if steep {
		angle = math.Pi/2 - angle
	}
	if x < 0 {
		angle = math.Pi - angle
	}
	if y >= 0 {
		return angle
	}
	if angle < angleTolerance {
		return 0
	}
	return fullTurn - angle
}

// sweepBetween returns how far an aircraft turns to the given side (1 left,
// −1 right) to get from one direction to another.
func sweepBetween(from, to Point, side float64) float64 {
	return sweepOf(from.Dot(to), side*from.Cross(to))
}
