package flight

import "math"

// dubins is a path of an arc, a line or opposite arc, and another arc.
type dubins struct {
	length              float64
	firstSide, lastSide float64 // 1 left, −1 right
	first, last         float64 // sweeps
	middle              float64 // a sweep when looped, else a length
	looped              bool
	into, outOf         Point // headings at the ends of the middle part
}

// shortestDubins tries all six words: LSL, RSR, LSR, RSL, LRL and RLR.
func shortestDubins(from, to Pose, radius float64) dubins {
	best := dubins{length: math.Inf(1)}
	offset := to.At.Sub(from.At)
	leave, arrive := from.Heading.Left().Scale(radius), to.Heading.Left().Scale(radius)
	for side := 1.0; side >= -1; side -= 2 {
		sameSide := offset.Add(arrive.Sub(leave).Scale(side))
		gap := sameSide.Norm()
		heading := from.Heading
		if gap > lengthTolerance*radius {
			heading = sameSide.Scale(1 / gap)
		}
		best.tryLine(from.Heading, heading, to.Heading, side, side, gap, radius)

		crossing := offset.Sub(arrive.Add(leave).Scale(side))
		square := crossing.Dot(crossing)
		if tangentSquare := square - 4*radius*radius; tangentSquare > -1e-12*square {
			straight := math.Sqrt(max(0, tangentSquare))
			tangent := crossing.Scale(straight / square).Add(crossing.Left().Scale(2 * side * radius / square))
			best.tryLine(from.Heading, tangent, to.Heading, side, -side, straight, radius)
		}
	}
	// A three-arc path is shortest only if its middle arc passes a half turn.
	for side := 1.0; side >= -1 && best.length > math.Pi*radius; side -= 2 {
		best.tryLoop(from.Heading, to.Heading, offset.Add(arrive.Sub(leave).Scale(side)), side, radius)
	}
	return best
}

func (best *dubins) tryLine(leave, along, arrive Point, firstSide, lastSide, straight, radius float64) {
	// An arc that goes the long way round passes a half turn; that rules out
	// most words before any angle is worked out.
	atLeast := straight
	if firstSide*leave.Cross(along) < -angleTolerance {
		atLeast += math.Pi * radius
	}
	if lastSide*along.Cross(arrive) < -angleTolerance {
		atLeast += math.Pi * radius
	}
	if atLeast >= best.length {
		return
	}
	first, last := sweepBetween(leave, along, firstSide), sweepBetween(along, arrive, lastSide)
	if length := straight + radius*(first+last); length < best.length {
		*best = dubins{length, firstSide, lastSide, first, last, straight, false, along, along}
	}
}

// tryLoop joins two circles of the same side, centers apart, by a third that touches both.
func (best *dubins) tryLoop(leave, arrive, centers Point, side, radius float64) {
	square := centers.Dot(centers)
	if square >= 16*radius*radius || square <= lengthTolerance*lengthTolerance*radius*radius {
		return
	}
	toMiddle := centers.Scale(0.5).Add(centers.Left().Scale(side * math.Sqrt(4*radius*radius/square-0.25)))
	into := toMiddle.Left().Scale(side / (2 * radius))
	outOf := toMiddle.Sub(centers).Left().Scale(side / (2 * radius))
	first, middle, last := sweepBetween(leave, into, side), sweepBetween(into, outOf, -side), sweepBetween(outOf, arrive, side)
	if length := radius * (first + middle + last); length < best.length {
		*best = dubins{length, side, side, first, last, middle, true, into, outOf}
	}
}

// isTurn reports whether the leg has too few conditions to need a Dubins path.
func isTurn(from, to Pose, radius float64) bool {
	offset := to.At.Sub(from.At)
	return radius == 0 || from.Heading == (Point{}) || to.Heading == (Point{}) ||
		offset.Dot(offset) <= lengthTolerance*lengthTolerance*radius*radius
}

// Dubins returns the length of the shortest path between two poses that turns
// no tighter than radius, and the heading on arrival. That differs from
// to.Heading only where the leg is flown as Turn flies it: without a radius,
// without a heading at either end, or between coincident points.
func Dubins(from, to Pose, radius float64) (length float64, heading Point) {
	if isTurn(from, to, radius) {
		return Turn(from, to.At, radius)
	}
	return shortestDubins(from, to, radius).length, to.Heading
}

// AppendDubins appends the segments of the leg that Dubins measures, and
// returns the heading on arrival.
func AppendDubins(path []Segment, from, to Pose, radius float64) ([]Segment, Point) {
	if isTurn(from, to, radius) {
		return AppendTurn(path, from, to.At, radius)
	}
	d, first := shortestDubins(from, to, radius), len(path)
	path, pose := appendArc(path, from, d.firstSide, d.first, radius, d.into)
	if d.looped {
		path, pose = appendArc(path, pose, -d.firstSide, d.middle, radius, d.outOf)
	} else if d.middle > lengthTolerance*radius {
		end := pose.At.Add(d.into.Scale(d.middle))
		path, pose.At = append(path, Segment{From: pose.At, To: end}), end
	}
	path, _ = appendArc(path, pose, d.lastSide, d.last, radius, to.Heading)
	return endAt(path, first, to.At), to.Heading
}
