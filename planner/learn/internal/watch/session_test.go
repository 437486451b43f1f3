package watch

import (
	"encoding/json"
	"reflect"
	"runtime"
	"testing"

	"searchroute/planner"
	"searchroute/planner/examples"
	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

func start(t testing.TB, id string, settings planner.Settings) *Session {
	t.Helper()
	example, _ := examples.Find(id)
	p, err := scenario.NewProblem(example.Scenario())
	if err != nil {
		t.Fatal(err)
	}
	s, err := Start(p, settings, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func eachEngine(t *testing.T, test func(*testing.T, planner.Settings)) {
	for _, engine := range []string{planner.Classic, planner.Memetic} {
		t.Run(engine, func(t *testing.T) { test(t, planner.Settings{Engine: engine, Seed: 1, Evaluations: 5000}) })
	}
}

func TestWatchingAndRewindingChangeNothing(t *testing.T) {
	eachEngine(t, func(t *testing.T, settings planner.Settings) {
		s, source := start(t, "report-20", settings), random.New(1, 0)
		s.room = 8
		for range 4 {
			target := source.Intn(5500)
			s.Seek(target)
			_, _ = s.NextBirth()
			_, _ = s.Inspect(s.Snapshot(0).Best.ID)
			s.Population()
			history := s.History()

			plain, _ := planner.Start(s.problem, settings)
			plain.Step(target)
			if !reflect.DeepEqual(s.Snapshot(50), plain.Snapshot(50)) {
				t.Fatalf("at %d the session is not where a plain run is", target)
			}
			fresh := start(t, "report-20", settings)
			fresh.Seek(s.Reached())
			if fresh.Seek(target); !reflect.DeepEqual(history, fresh.History()) || history[len(history)-1].Evaluations != plain.Evaluations() {
				t.Fatalf("at %d the history depends on the way there", target)
			}
		}
		if len(s.checkpoints) > s.room || len(s.history.samples) > maxSamples {
			t.Errorf("%d checkpoints and %d samples", len(s.checkpoints), len(s.history.samples))
		}
	})
}

func TestSeekStopsWhereTheRunEnds(t *testing.T) {
	s := start(t, "report-20", planner.Settings{Engine: planner.Classic, Seed: 1})
	s.Seek(1e9)
	end := s.Snapshot(0)
	s.Seek(100)
	if s.Seek(1e9); end.Stop != planner.Stalled || !reflect.DeepEqual(s.Snapshot(0), end) {
		t.Errorf("the run ended as %+v, and then as %+v", end, s.Snapshot(0))
	}
	if _, err := s.NextBirth(); err == nil {
		t.Error("a child is born after the end")
	}
}

func TestDiversityCountsDisagreements(t *testing.T) {
	s := start(t, "report-20", planner.Settings{})
	var rows []Row
	for _, visits := range [][]int{{0, 1}, {1, 2}, {1}} {
		rows = append(rows, Row{Genome: s.visited(planner.Member{Route: scenario.Route{Visits: visits}})})
	}
	if got, want := diversity(rows), 100*(2+1+1)/3.0/20; got != want {
		t.Errorf("the diversity is %v, want %v", got, want)
	}
}

// BenchmarkRewind jumps about in a run of a million evaluations, and reports the memory that it holds.
func BenchmarkRewind(b *testing.B) {
	for _, id := range []string{"report-50", "clusters"} {
		for _, engine := range []string{planner.Classic, planner.Memetic} {
			b.Run(id+"/"+engine, func(b *testing.B) {
				const evaluations = 1_000_000
				s, source := start(b, id, planner.Settings{Engine: engine, Seed: 1, Evaluations: evaluations}), random.New(1, 0)
				s.Seek(evaluations)
				for b.Loop() {
					s.Seek(source.Intn(evaluations))
				}
				var memory runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB-held")
				runtime.KeepAlive(s)
			})
		}
	}
}

func TestOddProblemsCanBeWatched(t *testing.T) {
	for name, change := range map[string]func(*scenario.Scenario){
		"no sites":   func(s *scenario.Scenario) { s.Sites = nil },
		"impossible": func(s *scenario.Scenario) { s.Budget = 0.5 },
		"no weight":  func(s *scenario.Scenario) { s.Sites = s.Sites[:1]; s.Sites[0].Weight = 0 },
		"everything": func(s *scenario.Scenario) {
			s.FixedOrder, s.Sites[3].Required, s.TurnModel, s.SensorRange = []string{"1", "2", "1"}, true, scenario.Dubins, 0.05
		},
	} {
		for _, engine := range []string{planner.Classic, planner.Memetic} {
			odd, _ := examples.Generate(examples.Uniform, 6, 1)
			change(odd)
			p, _ := scenario.NewProblem(odd)
			s, err := Start(p, planner.Settings{Engine: engine, Population: 5, Evaluations: 400}, nil)
			if err != nil {
				t.Fatal(err)
			}
			for _, at := range []int{0, 3, 300} {
				s.Seek(at)
				birth, _ := s.NextBirth()
				views := []any{s.Population(), s.History(), birth}
				for _, row := range s.Population().Rows {
					member, err := s.Inspect(row.ID)
					if views = append(views, member); err != nil {
						t.Errorf("%s, %s: %v", name, engine, err)
					}
				}
				// JSON has no NaN and no infinity.
				if _, err := json.Marshal(views); err != nil {
					t.Errorf("%s, %s, at %d: %v", name, engine, at, err)
				}
			}
		}
	}
}
