package classic

import (
	"testing"

	"searchroute/planner/internal/random"
	"searchroute/planner/scenario"
)

func TestScoringAllocatesNothing(t *testing.T) {
	p := generated(t, 300, 1, func(s *scenario.Scenario) { s.SensorRange, s.Budget = 0.02, 20 })
	for _, router := range []string{routerPatterns, routerInsertion} {
		decoder, source := run(p, 1, 0, Knobs{Router: router}).decoder, random.New(1, 0)
		for range 10 {
			genome := decoder.Draw(&source)
			if allocations := testing.AllocsPerRun(3, func() { decoder.Evaluate(genome) }); allocations > 0 {
				t.Errorf("%s: %v allocations", router, allocations)
			}
		}
	}
}

func TestTheLowerBoundRejectsOnlyRoutesFarOverBudget(t *testing.T) {
	p := generated(t, 50, 1, func(s *scenario.Scenario) { s.Budget = 4 })
	decoder, source, rejected := run(p, 1, 0, Knobs{}).decoder, random.New(1, 0), 0
	for range 500 {
		if genome := decoder.Draw(&source); decoder.Evaluate(genome).Rejected {
			if rejected++; decoder.Excess(p.Length(decoder.Route(genome))) <= farOver {
				t.Fatalf("%s was rejected", genome)
			}
		}
	}
	if rejected == 0 {
		t.Error("no route was rejected")
	}
}

func reportSized(s *scenario.Scenario) { s.Budget, s.TurnRadius = 5, 0.05 }

func BenchmarkScoreGenome(b *testing.B) {
	e := run(generated(b, 50, 7, reportSized), 1, 1000, Knobs{})
	members := e.population.Members()
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		e.decoder.Evaluate(members[i%len(members)].Genome)
	}
}

// BenchmarkLowerBound times runs of 3,000 evaluations with and without the bound.
func BenchmarkLowerBound(b *testing.B) {
	for _, c := range []struct {
		name   string
		sensor float64
		knobs  Knobs
	}{{"on", 0, Knobs{}}, {"off", 0, Knobs{NoLowerBound: true}}, {"sensor-on", 0.05, Knobs{}}, {"sensor-off", 0.05, Knobs{NoLowerBound: true}}} {
		b.Run(c.name, func(b *testing.B) {
			p := generated(b, 50, 7, reportSized, func(s *scenario.Scenario) { s.SensorRange = c.sensor })
			var runs, rejected, score float64
			for b.Loop() {
				e := run(p, uint64(runs), 0, c.knobs)
				for range 3000 {
					if e.Step(1); e.population.LastBirth().Child.Rejected {
						rejected++
					}
				}
				runs, score = runs+1, score+e.Best().Score
			}
			b.ReportMetric(rejected/runs/30, "%unflown")
			b.ReportMetric(score/runs, "score")
		})
	}
}
