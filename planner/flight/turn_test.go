package flight

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"testing"
)

var east = Point{X: 1}

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance }

func randomPose(r *rand.Rand, span float64) Pose {
	return Pose{Point{r.Float64() * span, r.Float64() * span}, Toward(r.Float64() * fullTurn)}
}

// gridPose makes the ties and tangencies that random numbers never hit.
func gridPose(r *rand.Rand) Pose {
	return Pose{Point{float64(r.IntN(5)), float64(r.IntN(5))}, Toward(float64(r.IntN(8)) * math.Pi / 4)}
}

// checkLeg fails unless path leads smoothly from one pose to the other in the given length.
func checkLeg(t *testing.T, path []Segment, from, to Pose, radius, length float64) {
	t.Helper()
	at, flown := from, 0.0
	for _, s := range path {
		if begin := s.At(0); begin.At.Distance(at.At) > 1e-6 || begin.Heading.Distance(at.Heading) > 1e-5 {
			t.Fatalf("%v to %v: a gap or corner between %v and %v", from, to, at, begin)
		}
		if s.IsArc() && !near(s.From.Distance(s.Center), radius, 1e-9) {
			t.Fatalf("%v to %v: an arc of radius %g", from, to, s.From.Distance(s.Center))
		}
		at, flown = s.At(1), flown+s.Length()
	}
	if at.At.Distance(to.At) > 1e-6 || at.Heading.Distance(to.Heading) > 1e-5 || !near(flown, length, 1e-7) {
		t.Fatalf("%v to %v: ends at %v after %g, not %g", from, to, at, flown, length)
	}
}

func TestTurnByHand(t *testing.T) {
	for name, c := range map[string]struct {
		to      Point
		length  float64
		heading Point
		sweep   float64
	}{
		"dead ahead":          {Point{5, 0}, 5, east, 0},
		"quarter left":        {Point{1, 4}, math.Pi/2 + 3, Point{0, 1}, math.Pi / 2},
		"quarter right":       {Point{1, -4}, math.Pi/2 + 3, Point{0, -1}, -math.Pi / 2},
		"on the circle":       {Point{0, 2}, math.Pi, Point{-1, 0}, math.Pi},
		"dead astern is left": {Point{-1, 0}, 3*math.Pi/2 + 1, Point{0, -1}, 3 * math.Pi / 2},
		"inside loops away":   {Point{0, 1}, 5*math.Pi/3 + math.Sqrt(3), Toward(math.Pi / 3), -5 * math.Pi / 3},
		"coincident":          {Point{}, 0, east, 0},
	} {
		length, heading := Turn(Pose{Heading: east}, c.to, 1)
		path, _ := AppendTurn(nil, Pose{Heading: east}, c.to, 1)
		sweep := 0.0
		for _, s := range path {
			sweep += s.Sweep
		}
		if !near(length, c.length, 1e-12) || heading.Distance(c.heading) > 1e-12 || !near(sweep, c.sweep, 1e-12) {
			t.Errorf("%s: length %g, heading %v, sweep %g; want %+v", name, length, heading, sweep, c)
		}
	}
}

func TestTurnIsStraightWithoutRadiusOrHeading(t *testing.T) {
	for _, c := range []struct {
		heading Point
		radius  float64
	}{{east, 0}, {Point{}, 2}} {
		if length, heading := Turn(Pose{Heading: c.heading}, Point{-3, 4}, c.radius); length != 5 || heading.Distance(Point{-0.6, 0.8}) > 1e-15 {
			t.Errorf("%+v: length %g, heading %v", c, length, heading)
		}
	}
}

func TestDeadAheadNeverLoops(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 10000 {
		from, distance := randomPose(r, 1000), 0.01+r.Float64()*10
		if length, _ := Turn(from, from.At.Add(from.Heading.Scale(distance)), 3); !near(length, distance, 1e-9) {
			t.Fatalf("from %v: %g ahead took %g", from, distance, length)
		}
	}
}

func TestTurnIsFlyable(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for i := range 20000 {
		from, to := randomPose(r, 5), randomPose(r, 5)
		if i%2 == 0 {
			from, to = gridPose(r), gridPose(r)
		}
		length, heading := Turn(from, to.At, 1)
		path, _ := AppendTurn(nil, from, to.At, 1)
		checkLeg(t, path, from, Pose{to.At, heading}, 1, length)
	}
}

// The report's A-7: what the waypoint turn costs over one centred on the site.
func TestCostOverCentredTurn(t *testing.T) {
	for degrees, want := range map[float64]float64{180: 2, 90: 0.414, 45: 0.058} {
		const far = 1e5
		angle := degrees * math.Pi / 180
		before, after := Pose{Point{-far, 0}, east}, Pose{Toward(angle).Scale(far), Toward(angle)}
		level, _ := Turn(Pose{Heading: east}, after.At, 1)
		in, heading := Dubins(before, Pose{Heading: Toward(angle / 2)}, 1)
		out, _ := Dubins(Pose{Heading: heading}, after, 1)
		if got := far + level - in - out; !near(got, want, 0.001) {
			t.Errorf("%g°: %.4f radii, want %g", degrees, got, want)
		}
	}
}

func TestSweepOfAgreesWithAtan2(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for range 100000 {
		x, y := r.NormFloat64(), r.NormFloat64()
		if got, want := sweepOf(x, y), math.Mod(math.Atan2(y, x)+fullTurn, fullTurn); !near(got, want, 4e-15) {
			t.Fatalf("sweepOf(%g, %g) = %.17g, want %.17g", x, y, got, want)
		}
	}
}

func TestDistanceAndBoundsAgreeWithSamples(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for range 500 {
		path, _ := AppendTurn(nil, randomPose(r, 4), randomPose(r, 4).At, 1)
		for _, s := range path {
			p, sampled := randomPose(r, 4).At, math.Inf(1)
			low, high := s.Bounds()
			for i := range 1001 {
				at := s.At(float64(i) / 1000).At
				sampled = min(sampled, at.Distance(p))
				if min(at.X-low.X, at.Y-low.Y, high.X-at.X, high.Y-at.Y) < -1e-9 {
					t.Fatalf("%+v leaves its bounds at %v", s, at)
				}
			}
			if got := s.Distance(p); got > sampled+1e-9 || got < sampled-0.004 {
				t.Fatalf("%+v is %g from %v; sampling gives %g", s, got, p, sampled)
			}
		}
	}
}

func TestSegmentJSON(t *testing.T) {
	path := []Segment{{Point{0, 0}, Point{1, 1}, Point{0, 1}, 1.5}, {From: Point{1, 1}, To: Point{1, 3}}}
	const want = `[{"kind":"arc","from":[0,0],"to":[1,1],"center":[0,1],"sweep":1.5},{"kind":"line","from":[1,1],"to":[1,3]}]`
	if data, _ := json.Marshal(path); string(data) != want {
		t.Errorf("wrote %s", data)
	}
	var read []Segment
	if err := json.Unmarshal([]byte(want), &read); err != nil || read[0] != path[0] || read[1] != path[1] {
		t.Errorf("read %v, %v", read, err)
	}
	if err := json.Unmarshal([]byte(`[{"kind":"arc"}]`), &read); err == nil {
		t.Error("an arc without a center was accepted")
	}
}
