package flight

import "math"

// lengthTolerance is the share of the turn radius below which two points are one.
const lengthTolerance = 1e-9

// turn is a leg by the report's waypoint rule: one arc, then one line (App. A).
type turn struct {
	side     float64 // 1 left, −1 right
	sweep    float64
	straight float64
	heading  Point // along the line
}

func turnToward(from Pose, to Point, radius float64) turn {
	offset := to.Sub(from.At)
	square := offset.Dot(offset)
	if square <= lengthTolerance*lengthTolerance*radius*radius {
		return turn{heading: from.Heading}
	}
	if radius == 0 || from.Heading == (Point{}) {
		straight := math.Sqrt(square)
		return turn{straight: straight, heading: offset.Scale(1 / straight)}
	}
	// Work in the aircraft's frame, mirrored so that the turn is to the left.
	ahead, aside, side := from.Heading.Dot(offset), from.Heading.Cross(offset), 1.0
	if aside < 0 && (ahead >= 0 || aside < lengthTolerance*ahead) { // dead astern turns left
		aside, side = -aside, -1
	}
	// A waypoint inside the near circle cannot be reached from it, so the
	// aircraft loops the other way.
	tangentSquare := square - 2*radius*aside
	if tangentSquare < 0 {
		if tangentSquare < -1e-12*square {
			aside, side = -aside, -side
		}
		tangentSquare = max(0, square-2*radius*aside)
	}
	// A-6, rearranged so that a waypoint on the circle divides by nothing small.
	straight, across := math.Sqrt(tangentSquare), aside-radius
	scale := 1 / (ahead*ahead + across*across)
	cos, sin := (ahead*straight-across*radius)*scale, (across*straight+ahead*radius)*scale
	heading := from.Heading.Scale(cos).Add(from.Heading.Left().Scale(side * sin))
	return turn{side, sweepOf(cos, sin), straight, heading}
}

// Turn returns the length of the leg by the waypoint rule, and the heading on
// arrival. Without a radius or a heading the leg is straight.
func Turn(from Pose, to Point, radius float64) (length float64, heading Point) {
	t := turnToward(from, to, radius)
	return radius*t.sweep + t.straight, t.heading
}

// AppendTurn appends the segments of the leg that Turn measures, and returns
// the heading on arrival.
func AppendTurn(path []Segment, from Pose, to Point, radius float64) ([]Segment, Point) {
	t := turnToward(from, to, radius)
	first := len(path)
	path, pose := appendArc(path, from, t.side, t.sweep, radius, t.heading)
	if t.straight > lengthTolerance*radius {
		path = append(path, Segment{From: pose.At, To: to})
	}
	return endAt(path, first, to), t.heading
}

// appendArc turns from a pose onto a heading. An arc too short to matter is left out.
func appendArc(path []Segment, from Pose, side, sweep, radius float64, heading Point) ([]Segment, Pose) {
	if sweep <= lengthTolerance {
		return path, Pose{from.At, heading}
	}
	center := from.At.Add(from.Heading.Left().Scale(side * radius))
	end := center.Sub(heading.Left().Scale(side * radius))
	return append(path, Segment{from.At, end, center, side * sweep}), Pose{end, heading}
}

// endAt makes the leg that begins at path[first] end on its waypoint to the last bit.
func endAt(path []Segment, first int, to Point) []Segment {
	if len(path) > first {
		path[len(path)-1].To = to
	}
	return path
}
