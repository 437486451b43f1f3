// Package geo is WGS 84 geodesy: the projection that a geographic scenario is
// planned on, and units of length.
package geo

import (
	"math"

	"searchroute/planner/flight"
)

const (
	majorAxis  = 6378137.0
	flattening = 1 / 298.257223563
	minorAxis  = majorAxis * (1 - flattening)
	degree     = math.Pi / 180
)

// LatLon is a place on WGS 84, in degrees.
type LatLon struct {
	Lat float64 `json:"lat"`
	Lon float64 `json:"lon"`
}

// Project returns a place's position in metres on the azimuthal equidistant
// projection about origin, by Vincenty's inverse formula. Places nearly
// opposite the origin come out far away but inexact.
func Project(origin, place LatLon) flight.Point {
	sin1, cos1 := reducedLatitude(origin.Lat)
	sin2, cos2 := reducedLatitude(place.Lat)
	apart := math.Remainder(place.Lon-origin.Lon, 360) * degree
	var line geodesic
	var toward flight.Point
	for lambda, round := apart, 0; round < 30; round++ {
		sin, cos := math.Sincos(lambda)
		toward = flight.Point{X: cos2 * sin, Y: cos1*sin2 - sin1*cos2*cos}
		line.sinArc, line.cosArc = toward.Norm(), sin1*sin2+cos1*cos2*cos
		if line.sinArc < 1e-15 {
			return flight.Point{Y: math.Atan2(0, line.cosArc) * minorAxis}
		}
		line.arc, line.sinAzimuth = math.Atan2(line.sinArc, line.cosArc), cos1*cos2*sin/line.sinArc
		line.cosMiddle = 0
		if square := line.cosAzimuthSquare(); square > 1e-15 {
			line.cosMiddle = line.cosArc - 2*sin1*sin2/square
		}
		next := apart + line.longitudeExcess()
		if math.Abs(next-lambda) < 1e-15 {
			break
		}
		lambda = next
	}
	return toward.Scale(line.metresPerRadian() * (line.arc - line.arcExcess()) / line.sinArc)
}

// Unproject undoes Project, by Vincenty's direct formula.
func Unproject(origin LatLon, p flight.Point) LatLon {
	distance := p.Norm()
	if distance < 1e-100 { // its square has too few digits left to give a direction
		return origin
	}
	east, north := p.X/distance, p.Y/distance
	sin1, cos1 := reducedLatitude(origin.Lat)
	fromEquator := math.Atan2(sin1, cos1*north)
	line := geodesic{sinAzimuth: cos1 * east}
	spherical := distance / line.metresPerRadian()
	line.arc = spherical
	for range 6 {
		line.sinArc, line.cosArc = math.Sincos(line.arc)
		line.cosMiddle = math.Cos(2*fromEquator + line.arc)
		line.arc = spherical + line.arcExcess()
	}
	across := flight.Point{X: line.sinAzimuth, Y: sin1*line.sinArc - cos1*line.cosArc*north}
	lat := math.Atan2(sin1*line.cosArc+cos1*line.sinArc*north, (1-flattening)*across.Norm())
	lambda := math.Atan2(line.sinArc*east, cos1*line.cosArc-sin1*line.sinArc*north)
	return LatLon{lat / degree, math.Remainder(origin.Lon+(lambda-line.longitudeExcess())/degree, 360)}
}

// Direction returns the unit vector, on the projection about origin, of a true
// course in degrees flown from a place.
func Direction(origin, place LatLon, course float64) flight.Point {
	step := flight.Point{Y: 10}.Rotate(-course * degree)
	return Project(origin, Unproject(place, step)).Sub(Project(origin, Unproject(place, step.Scale(-1)))).Unit()
}

func reducedLatitude(lat float64) (sin, cos float64) {
	sin, cos = math.Sincos(lat * degree)
	reduced := flight.Point{X: cos, Y: (1 - flattening) * sin}.Unit()
	return reduced.Y, reduced.X
}

// geodesic is a shortest line as Vincenty (1975) maps it onto a sphere.
type geodesic struct {
	arc, sinArc, cosArc float64
	sinAzimuth          float64 // where it crosses the equator
	cosMiddle           float64 // of twice the arc from the equator to its midpoint
}

func (g geodesic) cosAzimuthSquare() float64 { return 1 - g.sinAzimuth*g.sinAzimuth }

func (g geodesic) eccentricity() float64 {
	return g.cosAzimuthSquare() * (majorAxis*majorAxis/(minorAxis*minorAxis) - 1)
}

func (g geodesic) metresPerRadian() float64 {
	u := g.eccentricity()
	return minorAxis * (1 + u/16384*(4096+u*(-768+u*(320-175*u))))
}

func (g geodesic) arcExcess() float64 {
	u, middle := g.eccentricity(), g.cosMiddle
	b := u / 1024 * (256 + u*(-128+u*(74-47*u)))
	tail := g.cosArc*(2*middle*middle-1) - b/6*middle*(4*g.sinArc*g.sinArc-3)*(4*middle*middle-3)
	return b * g.sinArc * (middle + b/4*tail)
}

func (g geodesic) longitudeExcess() float64 {
	square, middle := g.cosAzimuthSquare(), g.cosMiddle
	c := flattening / 16 * square * (4 + flattening*(4-3*square))
	return (1 - c) * flattening * g.sinAzimuth * (g.arc + c*g.sinArc*(middle+c*g.cosArc*(2*middle*middle-1)))
}
