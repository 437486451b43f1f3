package coord

import (
	"math"

	"searchroute/planner/geo"
)

// WGS 84. The series below are Krüger's, in its third flattening n; cut after
// n⁴ they are good to well under a millimetre across a zone.
const (
	majorAxis  = 6378137.0
	flattening = 1 / 298.257223563
	n1         = flattening / (2 - flattening)
	n2, n3, n4 = n1 * n1, n1 * n1 * n1, n1 * n1 * n1 * n1
	degree     = math.Pi / 180
)

// fromTransverseMercator takes a northing that is negative south of the equator.
func fromTransverseMercator(zone int, easting, northing float64) geo.LatLon {
	const radius = 0.9996 * majorAxis / (1 + n1) * (1 + n2/4 + n4/64)
	xi, eta := northing/radius, (easting-5e5)/radius
	along, across := xi, eta
	for i, beta := range [...]float64{
		n1/2 - 2*n2/3 + 37*n3/96 - n4/360,
		n2/48 + n3/15 - 437*n4/1440,
		17*n3/480 - 37*n4/840,
		4397 * n4 / 161280,
	} {
		sin, cos := math.Sincos(float64(2*i+2) * xi)
		sinh, cosh := hyperbolic(float64(2*i+2) * eta)
		along -= beta * sin * cosh
		across -= beta * cos * sinh
	}
	sin, cos := math.Sincos(along)
	sinh, _ := hyperbolic(across)
	return fromConformal(math.Atan2(sin, math.Sqrt(sinh*sinh+cos*cos)), float64(6*zone-183)+math.Atan2(sinh, cos)/degree)
}

// fromPolarStereographic takes UPS metres counted from the pole.
func fromPolarStereographic(northern bool, x, y float64) geo.LatLon {
	e := math.Sqrt(flattening * (2 - flattening))
	stretch := 1 + math.Expm1(((1+e)*math.Log1p(e)+(1-e)*math.Log1p(-e))/2)
	lat := math.Pi/2 - 2*math.Atan(math.Sqrt(x*x+y*y)*stretch/(2*0.994*majorAxis))
	if northern {
		return fromConformal(lat, math.Atan2(x, -y)/degree)
	}
	return fromConformal(-lat, math.Atan2(x, y)/degree)
}

// fromConformal takes a conformal latitude in radians and a longitude in degrees.
func fromConformal(conformal, lon float64) geo.LatLon {
	lat := conformal
	for i, delta := range [...]float64{
		2*n1 - 2*n2/3 - 2*n3 + 116*n4/45,
		7*n2/3 - 8*n3/5 - 227*n4/45,
		56*n3/15 - 136*n4/35,
		4279 * n4 / 630,
	} {
		lat += delta * math.Sin(float64(2*i+2)*conformal)
	}
	return geo.LatLon{Lat: tidy(lat / degree), Lon: WrapLongitude(tidy(lon))}
}

// hyperbolic goes through Expm1, which unlike Sinh gives the same bits on amd64 and in WebAssembly.
func hyperbolic(x float64) (sinh, cosh float64) {
	up, down := math.Expm1(x), math.Expm1(-x)
	return (up - down) / 2, 1 + (up+down)/2
}
