package routing

import (
	"math"
	"slices"
	"testing"

	"searchroute/planner/flight"
	"searchroute/planner/internal/random"
)

func scatter(sites int, seed uint64) []flight.Point {
	source, points := random.New(seed, 0), make([]flight.Point, sites)
	for i := range points {
		points[i] = flight.Point{X: source.Float64(), Y: source.Float64()}
	}
	return points
}

func (f Field) length(order []int32) float64 {
	length, at := 0.0, f.Start
	for _, site := range order {
		length, at = length+at.Distance(f.Sites[site]), f.Sites[site]
	}
	return length + at.Distance(f.Finish)
}

func count(sites int) []int32 {
	order := make([]int32, sites)
	for i := range order {
		order[i] = int32(i)
	}
	return order
}

func TestTourLengthsOnUniformSites(t *testing.T) {
	const sites = 100_000
	f := Field{Sites: scatter(sites, 1)}
	for name, c := range map[string]struct {
		order ordering
		want  float64
	}{
		"Sierpinski":    {sierpinski, 0.957},
		"√(N/3) strips": {strips(int(math.Sqrt(sites / 3))), 0.921},
		"√N strips":     {strips(316), 1.123},
	} {
		if got := f.length(sortBy(f.Sites, c.order)) / math.Sqrt(sites); math.Abs(got-c.want) > 0.01 {
			t.Errorf("%s: length over √N is %.3f, want %.3f", name, got, c.want)
		}
	}
}

func TestHilbertStepsBetweenNeighbouringCells(t *testing.T) {
	var cells []flight.Point
	for i := range 256 {
		cells = append(cells, flight.Point{X: (float64(i%16) + 0.5) / 16, Y: (float64(i/16) + 0.5) / 16})
	}
	f := Field{Start: cells[0], Finish: cells[15], Sites: cells}
	if got := f.length(sortBy(cells, hilbert)); got != 255.0/16 {
		t.Errorf("the curve is %v long, want 255 steps of 1/16", got)
	}
}

func TestPatternsAreDistinctAndLeadFromStartToFinish(t *testing.T) {
	f := Field{Start: flight.Point{X: 0.9, Y: 1}, Finish: flight.Point{X: 0.2}, Sites: scatter(200, 2)}
	patterns := f.Patterns()
	if len(patterns) != PatternCount {
		t.Fatalf("%d patterns", len(patterns))
	}
	for i, pattern := range patterns {
		if !slices.Equal(slices.Sorted(slices.Values(pattern.Order)), count(200)) {
			t.Fatalf("%s does not hold each site once", pattern.Name)
		}
		if first, last := pattern.Order[0], pattern.Order[199]; f.approach(last, first) < f.approach(first, last) {
			t.Errorf("%s runs backwards", pattern.Name)
		}
		for _, other := range patterns[:i] {
			if slices.Equal(other.Order, pattern.Order) {
				t.Errorf("%s is %s again", pattern.Name, other.Name)
			}
		}
	}
}

func TestPatternsIgnoreRotationAndUnit(t *testing.T) {
	move := func(p flight.Point) flight.Point { return p.Rotate(2).Scale(1000).Add(flight.Point{X: 5e4, Y: -70}) }
	for _, finish := range []flight.Point{{X: 1, Y: 0.3}, {}} {
		f := Field{Finish: finish, Sites: scatter(60, 3)}
		moved := Field{Start: move(f.Start), Finish: move(f.Finish)}
		for _, site := range f.Sites {
			moved.Sites = append(moved.Sites, move(site))
		}
		if !slices.EqualFunc(f.Patterns(), moved.Patterns(), func(a, b Pattern) bool { return slices.Equal(a.Order, b.Order) }) {
			t.Errorf("finish %v: the patterns changed", finish)
		}
		if ratio := moved.Side() / f.Side(); math.Abs(ratio-1000) > 1e-6 {
			t.Errorf("the side grew by %v", ratio)
		}
	}
}

func TestSomePatternFollowsSitesInALine(t *testing.T) {
	for _, angle := range []float64{0, 0.6, math.Pi / 2} {
		f := Field{Finish: flight.Point{X: 1}}
		for _, p := range scatter(500, 4) {
			f.Sites = append(f.Sites, flight.Toward(angle).Scale(p.X))
		}
		shortest := math.Inf(1)
		for _, pattern := range f.Patterns() {
			shortest = min(shortest, f.length(pattern.Order))
		}
		if outAndAcross := 1 + flight.Toward(angle).Distance(f.Finish); shortest > outAndAcross+1e-9 {
			t.Errorf("angle %v: the shortest pattern is %v long, want at most %v", angle, shortest, outAndAcross)
		}
	}
}

func TestInsertionFillsInAroundAPartialRoute(t *testing.T) {
	f := Field{Finish: flight.Point{X: 10}, Sites: []flight.Point{{X: 5}, {X: 5, Y: 8}, {X: 2, Y: 0.1}, {X: 8, Y: -0.1}, {X: 5.5, Y: 4}}}
	in := NewInserter(f)
	if got, want := in.AppendRoute(nil, nil, []int32{3, 0, 2}), []int32{2, 0, 3}; !slices.Equal(got, want) {
		t.Errorf("from the direct flight: %v, want %v", got, want)
	}
	if got, want := in.AppendRoute(nil, []int32{0, 1, 0}, []int32{3, 4, 2}), []int32{2, 0, 4, 1, 0, 3}; !slices.Equal(got, want) {
		t.Errorf("from a route with a repeat: %v, want %v", got, want)
	}
}

func TestInsertionBeatsTheCurveOnLongRoutes(t *testing.T) {
	points := scatter(5000, 5)
	f := Field{}
	for _, site := range sortBy(points, sierpinski) {
		f.Sites = append(f.Sites, points[site])
	}
	sites, source := count(5000), random.New(1, 0)
	random.Shuffle(&source, sites)
	route := NewInserter(f).AppendRoute(nil, nil, sites)
	if !slices.Equal(slices.Sorted(slices.Values(route)), count(5000)) {
		t.Fatal("the route does not hold each site once")
	}
	if got, curve := f.length(route), f.length(count(5000)); got > 0.92*curve {
		t.Errorf("insertion gives %.1f and the curve %.1f", got, curve)
	}
}
