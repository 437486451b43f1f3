// Package routing puts sites in flying order by the quick heuristics of §3 of
// the report: space-filling curves, strips and arbitrary insertion.
package routing

import "searchroute/planner/flight"

// An ordering maps the unit square to a number, so that points with close
// numbers are close (figures 4 and 5).
type ordering func(flight.Point) float64

// curveDepth halves the square's side often enough to tell any two sites apart.
const curveDepth = 24

// sierpinski returns a point's place in [0, 1) on the closed Sierpinski curve,
// which runs anticlockwise from the corner (0, 0).
func sierpinski(p flight.Point) float64 {
	// The curve crosses a right triangle from one acute corner to the other,
	// and the altitude splits that into two more such triangles.
	from, corner, to := flight.Point{}, flight.Point{X: 1}, flight.Point{X: 1, Y: 1}
	place, share := 0.0, 0.5
	if p.Y > p.X {
		from, corner, to, place = to, flight.Point{Y: 1}, from, share
	}
	for range 2 * curveDepth {
		middle := from.Add(to).Scale(0.5)
		share /= 2
		if p.Sub(middle).Dot(to.Sub(from)) > 0 {
			from, place = corner, place+share
		} else {
			to = corner
		}
		corner = middle
	}
	return place
}

// hilbert returns a point's place in [0, 1) on the Hilbert curve from (0, 0) to (1, 0).
func hilbert(p flight.Point) float64 {
	place, share := 0.0, 1.0
	for range curveDepth {
		share /= 4
		// Each quadrant holds a copy of the whole curve; the lower two are mirrored.
		switch x, y := 2*p.X, 2*p.Y; {
		case x < 1 && y < 1:
			p = flight.Point{X: y, Y: x}
		case x < 1:
			p, place = flight.Point{X: x, Y: y - 1}, place+share
		case y >= 1:
			p, place = flight.Point{X: x - 1, Y: y - 1}, place+2*share
		default:
			p, place = flight.Point{X: 1 - y, Y: 2 - x}, place+3*share
		}
	}
	return place
}

// strips runs along this many strips parallel to the x axis, to and fro.
func strips(count int) ordering {
	return func(p flight.Point) float64 {
		strip := min(int(p.Y*float64(count)), count-1)
		if strip%2 == 1 {
			p.X = 1 - p.X
		}
		// The gap keeps one strip's end before the next one's beginning.
		return float64(2*strip) + p.X
	}
}

// transposed swaps the axes of an ordering.
func transposed(order ordering) ordering {
	return func(p flight.Point) float64 { return order(flight.Point{X: p.Y, Y: p.X}) }
}

// mirrorImages returns an ordering as it runs from each corner of the square.
func mirrorImages(order ordering) []ordering {
	return []ordering{
		order,
		func(p flight.Point) float64 { return order(flight.Point{X: 1 - p.X, Y: p.Y}) },
		func(p flight.Point) float64 { return order(flight.Point{X: p.X, Y: 1 - p.Y}) },
		func(p flight.Point) float64 { return order(flight.Point{X: 1 - p.X, Y: 1 - p.Y}) },
	}
}
