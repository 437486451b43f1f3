package camera

import "searchroute/planner/flight"

// Box is an upright rectangle.
type Box struct{ Low, High flight.Point }

// Around returns the smallest box that holds the points, of which there is at least one.
func Around(points ...flight.Point) Box {
	box := Box{points[0], points[0]}
	for _, p := range points[1:] {
		box.Include(p)
	}
	return box
}

// Include grows the box to hold a point.
func (b *Box) Include(p flight.Point) {
	b.Low = flight.Point{X: min(b.Low.X, p.X), Y: min(b.Low.Y, p.Y)}
	b.High = flight.Point{X: max(b.High.X, p.X), Y: max(b.High.Y, p.Y)}
}

// Grown returns the box with a margin on every side.
func (b Box) Grown(margin float64) Box {
	by := flight.Point{X: margin, Y: margin}
	return Box{b.Low.Sub(by), b.High.Add(by)}
}

// Span returns the longer side.
func (b Box) Span() float64 { return max(b.High.X-b.Low.X, b.High.Y-b.Low.Y) }

// Meets reports whether the boxes share a point.
func (b Box) Meets(other Box) bool {
	return b.Low.X <= other.High.X && other.Low.X <= b.High.X && b.Low.Y <= other.High.Y && other.Low.Y <= b.High.Y
}

// Holds reports whether a point lies in the box.
func (b *Box) Holds(p flight.Point) bool {
	return p.X >= b.Low.X && p.X <= b.High.X && p.Y >= b.Low.Y && p.Y <= b.High.Y
}

// Clip returns the part of a line that lies in the box, if there is one.
func (b *Box) Clip(from, to flight.Point) (first, last flight.Point, ok bool) {
	if b.Holds(from) && b.Holds(to) {
		return from, to, true
	}
	along, enter, leave := to.Sub(from), 0.0, 1.0
	for _, axis := range [2][4]float64{{from.X, along.X, b.Low.X, b.High.X}, {from.Y, along.Y, b.Low.Y, b.High.Y}} {
		at, step, low, high := axis[0], axis[1], axis[2], axis[3]
		if step != 0 {
			toLow, toHigh := (low-at)/step, (high-at)/step
			enter, leave = max(enter, min(toLow, toHigh)), min(leave, max(toLow, toHigh))
		} else if at < low || at > high {
			return from, to, false
		}
	}
	first, last = from.Add(along.Scale(enter)), to
	if leave < 1 {
		last = from.Add(along.Scale(leave))
	}
	return first, last, enter <= leave
}
