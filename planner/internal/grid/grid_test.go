package grid

import (
	"math/rand/v2"
	"slices"
	"testing"

	"searchroute/planner/flight"
)

func TestAppendNearAgreesWithDistance(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, size := range []flight.Point{{X: 10, Y: 10}, {X: 10}, {Y: 10}, {}} {
		anywhere := func() flight.Point { return flight.Point{X: r.Float64()*14 - 2, Y: r.Float64()*14 - 2} }
		points := make([]flight.Point, 200)
		for i := range points {
			points[i] = flight.Point{X: r.Float64() * size.X, Y: r.Float64() * size.Y}
		}
		for range 300 {
			reach, from := r.Float64()*3, flight.Pose{At: anywhere(), Heading: flight.Toward(r.Float64() * 7)}
			path, _ := flight.AppendTurn([]flight.Segment{{From: from.At, To: from.At}}, from, anywhere(), r.Float64()*4)
			for _, s := range path {
				var want []int32
				for i, p := range points {
					if s.Distance(p) <= reach {
						want = append(want, int32(i))
					}
				}
				got := New(points, reach/2).AppendNear(nil, s, reach)
				if slices.Sort(got); !slices.Equal(got, want) {
					t.Fatalf("within %g of %+v: got %v, want %v", reach, s, got, want)
				}
			}
		}
	}
}

func TestNoPoints(t *testing.T) {
	if got := New(nil, 0).AppendNear(nil, flight.Segment{}, 1); len(got) != 0 {
		t.Errorf("found %v", got)
	}
}
