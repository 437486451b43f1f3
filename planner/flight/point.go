// Package flight is the plane geometry of a flight path: lines and arcs, the
// report's waypoint turn, and Dubins paths.
package flight

import "math"

// Point is a position or a direction on a plane with y up.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns p times factor.
func (p Point) Scale(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive when q points to the left of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Norm returns the length. It avoids math.Hypot, whose last bit differs
// between amd64 and WebAssembly.
func (p Point) Norm() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Distance returns the straight-line distance to q.
func (p Point) Distance(q Point) float64 { return p.Sub(q).Norm() }

// Unit returns p at length 1. The zero Point stays zero.
func (p Point) Unit() Point {
	norm := p.Norm()
	if norm == 0 {
		return Point{}
	}
	return Point{p.X / norm, p.Y / norm}
}

// Left returns p turned a quarter turn anticlockwise.
func (p Point) Left() Point { return Point{-p.Y, p.X} }

// Rotate returns p turned anticlockwise by an angle in radians.
func (p Point) Rotate(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}
}

// Angle returns p's direction in radians, anticlockwise from the x axis.
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) }

// Toward returns the unit vector with the given Angle.
func Toward(angle float64) Point { return Point{X: 1}.Rotate(angle) }

// Pose is where the aircraft is and which way it flies. Heading has length 1,
// or is zero where any direction will do.
type Pose struct {
	At      Point
	Heading Point
}
