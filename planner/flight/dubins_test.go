package flight

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestDubinsIsFlyable(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	words := map[string]bool{}
	for i := range 20000 {
		from, to := randomPose(r, 5), randomPose(r, 5)
		if i%2 == 0 {
			from, to = gridPose(r), gridPose(r)
		}
		length, heading := Dubins(from, to, 1)
		path, _ := AppendDubins(nil, from, to, 1)
		checkLeg(t, path, from, Pose{to.At, heading}, 1, length)
		word := ""
		for _, s := range path {
			word += map[float64]string{1: "L", 0: "S", -1: "R"}[math.Copysign(min(1, math.Ceil(math.Abs(s.Sweep))), s.Sweep)]
		}
		words[word] = true
	}
	for _, word := range []string{"LSL", "LSR", "RSL", "RSR", "LRL", "RLR"} {
		if !words[word] {
			t.Errorf("%s was never the shortest", word)
		}
	}
}

func TestDubinsNeverLosesToTheWaypointTurn(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	for i := range 50000 {
		from, to := randomPose(r, 5), randomPose(r, 5)
		if i%2 == 0 {
			from, to = gridPose(r), gridPose(r)
		}
		turn, heading := Turn(from, to.At, 1)
		// A route keeps its headings as angles.
		if length, _ := Dubins(from, Pose{to.At, Toward(heading.Angle())}, 1); length > turn+1e-6 {
			t.Fatalf("%v to %v: %g, but the waypoint turn takes %g", from, to.At, length, turn)
		}
	}
}

func TestDubinsAgreesWithNumericalSearch(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for range 300 {
		from, to := randomPose(r, 5), randomPose(r, 5)
		if got, _ := Dubins(from, to, 1); !near(got, searchShortest(from, to), 1e-6) {
			t.Errorf("%v to %v: %g, but the search finds %g", from, to, got, searchShortest(from, to))
		}
	}
}

// searchShortest uses no tangent construction. It flies every sweep of a first
// arc at radius 1, and finds by bisection those from which a line, or an
// opposite arc, leads onto the last circle.
func searchShortest(from, to Pose) float64 {
	shortest := math.Inf(1)
	positive := func(angle float64) float64 { return math.Mod(math.Mod(angle, fullTurn)+fullTurn, fullTurn) }
	center := func(p Pose, side float64) Point { return p.At.Add(p.Heading.Left().Scale(side)) }
	for _, first := range []float64{1, -1} {
		after := func(sweep float64) Pose {
			c := center(from, first)
			return Pose{c.Add(from.At.Sub(c).Rotate(first * sweep)), from.Heading.Rotate(first * sweep)}
		}
		for _, last := range []float64{1, -1} {
			goal := center(to, last)
			for _, sweep := range roots(func(s float64) float64 { return after(s).Heading.Cross(goal.Sub(after(s).At)) - last }) {
				if p := after(sweep); p.Heading.Dot(goal.Sub(p.At)) >= 0 {
					shortest = min(shortest, sweep+p.Heading.Dot(goal.Sub(p.At))+positive(last*(to.Heading.Angle()-p.Heading.Angle())))
				}
			}
		}
		goal := center(to, first)
		for _, sweep := range roots(func(s float64) float64 { return center(after(s), -first).Distance(goal) - 2 }) {
			middle := center(after(sweep), -first)
			second := positive(-first * (goal.Sub(middle).Angle() - after(sweep).At.Sub(middle).Angle()))
			shortest = min(shortest, sweep+second+positive(first*(to.At.Sub(goal).Angle()-middle.Sub(goal).Angle())))
		}
	}
	return shortest
}

func roots(f func(float64) float64) (found []float64) {
	const steps = 720
	for i := range steps {
		low, high := fullTurn*float64(i)/steps, fullTurn*float64(i+1)/steps
		if f(low)*f(high) > 0 {
			continue
		}
		for range 50 {
			if middle := (low + high) / 2; f(low)*f(middle) <= 0 {
				high = middle
			} else {
				low = middle
			}
		}
		found = append(found, low)
	}
	return found
}
