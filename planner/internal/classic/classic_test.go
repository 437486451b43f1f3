package classic

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"searchroute/planner/examples"
	"searchroute/planner/internal/engine"
	"searchroute/planner/internal/ga"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

// generated returns a uniform problem, after any changes to its scenario.
func generated(t testing.TB, sites int, seed uint64, changes ...func(*scenario.Scenario)) *scenario.Problem {
	t.Helper()
	s, err := examples.Generate(examples.Uniform, sites, seed)
	if err != nil {
		t.Fatal(err)
	}
	for _, change := range changes {
		change(s)
	}
	p, err := scenario.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func run(p *scenario.Problem, seed uint64, evaluations int, knobs Knobs) *Engine {
	e := New(p, random.New(seed, 0), 0, knobs)
	e.Step(evaluations)
	return e
}

func TestFindsTheBestGenomeOfASmallProblem(t *testing.T) {
	const sites = 10
	for seed := range uint64(6) {
		p := generated(t, sites, seed)
		decoder, best := NewCode(p, Knobs{}).NewDecoder(), 0.0
		genome := ga.NewBits(PatternBits + sites)
		for value := range 1 << genome.Len() {
			genome.SetHead(genome.Len(), value)
			if evaluation := decoder.Evaluate(genome); evaluation.Excess <= 0 {
				best = max(best, evaluation.Raw)
			}
		}
		if got := run(p, seed, 4000, Knobs{}).Best().Score; math.Abs(got-best) > 1e-9 {
			t.Errorf("problem %d: the GA scores %v and the best genome %v", seed, got, best)
		}
	}
}

func TestBeatsRandomSearch(t *testing.T) {
	for seed := range uint64(5) {
		p := generated(t, 50, seed, reportSized)
		search := NewRandomSearch(p, random.New(seed, 0))
		search.Step(3000)
		if got := run(p, seed, 3000, Knobs{}).Best().Score; got <= search.Best().Score {
			t.Errorf("problem %d: the GA scores %v and random search %v", seed, got, search.Best().Score)
		}
	}
}

func TestSmallPopulationsDoNotRunAwayFromTheBudget(t *testing.T) {
	p := generated(t, 50, 7, reportSized)
	for _, seed := range []uint64{9, 62} { // each begins with far too low an estimate of α
		e := New(p, random.New(seed, 0), 25, Knobs{})
		if e.Step(1000); !slices.ContainsFunc(e.Members(25), func(m engine.Member) bool { return m.Length < 5.2 }) {
			t.Errorf("seed %d: no member is near the budget", seed)
		}
	}
}

func TestStepsClonesAndLooksChangeNothing(t *testing.T) {
	p := generated(t, 40, 1, func(s *scenario.Scenario) { s.SensorRange = 0.03 })
	for _, knobs := range []Knobs{{}, {Router: routerInsertion, Penalty: penaltyRational}} {
		whole, source := run(p, 1, 1500, knobs), random.New(9, 0)
		var cut engine.Engine = run(p, 1, 0, knobs)
		for left := 1500; left > 0; {
			step := min(left, source.Intn(60))
			cut.Step(step)
			cut.Members(30)
			cut.Progress()
			abandoned := cut
			cut, left = cut.Clone(), left-step
			abandoned.Step(50)
		}
		if !reflect.DeepEqual(cut.Best(), whole.Best()) || !reflect.DeepEqual(cut.Members(500), whole.Members(500)) {
			t.Errorf("%+v: the runs differ", knobs)
		}
	}
}

func TestTheUnitOfLengthChangesNothing(t *testing.T) {
	scaled := generated(t, 30, 2, func(s *scenario.Scenario) {
		const factor = 1024 // exact, so that no last bit can decide a tie
		s.Start.Y, s.Finish.X, s.Finish.Y = s.Start.Y*factor, s.Finish.X*factor, s.Finish.Y*factor
		s.Budget, s.TurnRadius = s.Budget*factor, s.TurnRadius*factor
		for i, site := range s.Sites {
			s.Sites[i].At = scenario.Position{X: site.At.X * factor, Y: site.At.Y * factor}
		}
	})
	if a, b := run(generated(t, 30, 2), 1, 2000, Knobs{}).Best(), run(scaled, 1, 2000, Knobs{}).Best(); a.ID != b.ID || a.Score != b.Score {
		t.Errorf("the best routes are %+v and %+v", a, b)
	}
}

func TestEveryKnobChangesTheRun(t *testing.T) {
	p := generated(t, 50, 1)
	usual := run(p, 1, 1000, Knobs{}).Members(200)
	for _, knobs := range []Knobs{
		{Router: routerInsertion}, {NoCrossover: true}, {NoMutation: true}, {NoMutateRouting: true}, {NoMoveBit: true},
		{NoAdaptation: true}, {Penalty: penaltyRational}, {Alpha: new(0.0)}, {Width: 2}, {NoLowerBound: true},
	} {
		if err := knobs.Validate(); err != nil {
			t.Error(err)
		}
		if reflect.DeepEqual(run(p, 1, 1000, knobs).Members(200), usual) {
			t.Errorf("%+v changes nothing", knobs)
		}
	}
}

func TestBadKnobsAreRefused(t *testing.T) {
	for _, knobs := range []Knobs{
		{Router: "spiral"}, {Penalty: "harsh"}, {Alpha: new(-1.0)}, {Alpha: new(math.NaN())}, {Width: math.Inf(1)},
		{NoCrossover: true, NoMutation: true, NoMutateRouting: true, NoMoveBit: true},
	} {
		if knobs.Validate() == nil {
			t.Errorf("%+v was accepted", knobs)
		}
	}
}

func TestDegenerateProblemsVisitAllAndStall(t *testing.T) {
	for name, places := range map[string][]scenario.Position{
		"no sites":   nil,
		"one site":   {{X: 1, Y: 1}},
		"coincident": {{X: 1, Y: 1}, {X: 1, Y: 1}, {X: 1, Y: 1}},
		"in line":    {{X: 3, Y: 0.5}, {X: 1, Y: 0.5}, {X: 2, Y: 0.5}, {X: 0, Y: 0.5}},
	} {
		p := generated(t, len(places), 1, func(s *scenario.Scenario) {
			s.Finish, s.Budget = nil, 6.5
			for i, at := range places {
				s.Sites[i].At, s.Sites[i].Weight = at, 1
			}
		})
		if e := run(p, 1, 4000, Knobs{}); e.Best().Score != float64(len(places)) || !e.Best().Feasible || !e.Progress().Stalled {
			t.Errorf("%s: %+v, %+v", name, e.Best(), e.Progress())
		}
	}
}

func TestRoutesKeepTheConstraints(t *testing.T) {
	for seed := range uint64(24) {
		p := generated(t, 15, seed, func(s *scenario.Scenario) {
			s.Sites[2].Required, s.Sites[9].Required, s.Sites[4].TurnRadius = true, true, new(0.2)
			s.Budget, s.Heading, s.SensorRange = float64(1+seed%6), new(200.0), float64(seed%3)*0.05
			if seed%4 < 2 {
				s.FixedOrder = []string{"7", "3", "7", "7", "1"}
			}
		})
		e := run(p, seed, 0, Knobs{})
		for previous := e.Best(); e.evaluations < 600; previous = e.Best() {
			for _, m := range append(e.Members(5), e.Best()) {
				if err := p.Check(m.Route); err != nil || m.Length != p.Length(m.Route) || m.Feasible != p.Fits(m.Length) {
					t.Fatalf("problem %d: %+v: %v", seed, m, err)
				}
			}
			if e.Step(50); previous.Beats(e.Best()) {
				t.Fatalf("problem %d: the best route got worse", seed)
			}
		}
	}
}

func TestFallbackIsTheShortestOrderOfTheRequiredSites(t *testing.T) {
	// The sites lie on a circle, which is the shortest way round them.
	p := generated(t, 12, 1, func(s *scenario.Scenario) {
		s.Start, s.Finish, s.TurnRadius, s.Budget = scenario.Position{X: 1}, nil, 0, 3
		for i := range 11 {
			sin, cos := math.Sincos(float64(1+i*5%11) * math.Pi / 6)
			s.Sites[i].At, s.Sites[i].Required = scenario.Position{X: cos, Y: sin}, true
		}
	})
	best := run(p, 1, 0, Knobs{}).Best()
	if want := 24 * math.Sin(math.Pi/12); best.Feasible || math.Abs(best.Length-want) > 1e-9 {
		t.Errorf("got %+v, want an infeasible route %v long", best, want)
	}
}

func TestNoWaypointOfTheBestRouteIsIdle(t *testing.T) {
	p := generated(t, 60, 3, func(s *scenario.Scenario) { s.SensorRange, s.Budget = 0.1, 8 })
	best := run(p, 1, 300, Knobs{}).Best()
	if len(best.Route.Visits) == 0 {
		t.Fatal("the route has no waypoints")
	}
	for i := range best.Route.Visits {
		without := scenario.Route{Visits: slices.Delete(slices.Clone(best.Route.Visits), i, i+1)}
		if p.NewMeter().Score(without) >= best.Score && p.Length(without) <= best.Length {
			t.Errorf("waypoint %d adds nothing", i)
		}
	}
}

func TestTheLargestProblemGetsARoute(t *testing.T) {
	p := generated(t, scenario.MaxSites, 1)
	for _, router := range []string{routerPatterns, routerInsertion} {
		if best := run(p, 1, 30, Knobs{Router: router}).Best(); !best.Feasible || len(best.Route.Visits) < 100 {
			t.Errorf("%s: %d visits", router, len(best.Route.Visits))
		}
	}
}
