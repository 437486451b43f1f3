package watch

import (
	"slices"
	"testing"

	"searchroute/planner"
	"searchroute/planner/scenario"
)

func TestAClassicBirthIsToldAsItHappens(t *testing.T) {
	s, fates := start(t, "report-20", planner.Settings{Engine: planner.Classic, Seed: 1, Population: 20}), map[string]int{}
	for range 200 {
		birth, err := s.NextBirth()
		if err != nil {
			t.Fatal(err)
		}
		s.Seek(birth.Before)
		rows := s.Population().Rows
		if fitter, mate := birth.Parents[0], birth.Mate; rows[fitter.Rank-1].ID != fitter.ID || rows[mate.Rank-1].ID != mate.ID || fitter.Rank >= mate.Rank {
			t.Fatalf("the parents' ranks are wrong: %+v", birth)
		}
		if birth.Child.Operator == "crossover" {
			ends, middle := birth.Parents[0].Genome.String(), birth.Mate.Genome.String()
			if from, to := birth.Cuts[0], birth.Cuts[1]; birth.Child.Genome.String() != ends[:from]+middle[from:to]+ends[to:] {
				t.Fatalf("the cuts are wrong: %+v", birth)
			}
		}
		s.Seek(birth.After + birth.Wait)
		if place := slices.IndexFunc(s.Population().Rows, func(r Row) bool { return r.ID == birth.Child.ID }); place+1 != birth.Child.Rank || place >= 0 != (birth.Fate == survives) {
			t.Fatalf("the child is at %d after the merge: %+v", place, birth)
		}
		fates[birth.Fate]++
		s.Seek(birth.After)
	}
	if len(fates) != 3 {
		t.Errorf("the fates met are %v", fates)
	}
}

func TestFamilyTreesHoldTheTrueParents(t *testing.T) {
	eachEngine(t, func(t *testing.T, settings planner.Settings) {
		s, deepest := start(t, "report-50", planner.Settings{Engine: settings.Engine, Seed: 1, Population: 6}), 0
		var check func(m Individual, depth int)
		check = func(m Individual, depth int) {
			deepest = max(deepest, depth)
			for i, parent := range m.Family {
				if parent.ID != m.Parents[i] || parent.Length != s.problem.Length(parent.Route) && settings.Engine == planner.Classic {
					t.Fatalf("member %d has parents %v, not %+v", m.ID, m.Parents, parent.Member)
				}
				check(parent, depth+1)
			}
		}
		for _, at := range []int{5000, 8000, 11_000} {
			s.Seek(at)
			for rank, living := range s.Snapshot(3).Members {
				m, err := s.Inspect(living.ID)
				if err != nil || m.Rank != rank+1 || !slices.Equal(m.Route.Visits, living.Route.Visits) || m.Family != nil && len(m.Legs) != len(m.Route.Visits)+1 {
					t.Fatalf("member %d is %+v: %v", living.ID, m, err)
				}
				check(m, 0)
			}
		}
		if deepest == 0 {
			t.Error("no member has a parent")
		}
		if _, err := s.Inspect(1e6); err == nil {
			t.Error("an unborn member was found")
		}
	})
}

func TestAMemeticBirthIsToldAsItHappens(t *testing.T) {
	s := start(t, "report-50", planner.Settings{Seed: 1, Population: 6})
	for range 12 {
		birth, err := s.NextBirth()
		if err != nil || birth.Offspring == nil || birth.Before >= birth.After || birth.Parents[0].ID != birth.Child.Parents[0] {
			t.Fatalf("%+v, %v", birth, err)
		}
		s.Seek(birth.Before)
		if again, _ := s.NextBirth(); again.Child.ID != birth.Child.ID {
			t.Fatalf("from its own beginning, the next birth is %d and not %d", again.Child.ID, birth.Child.ID)
		}
		s.Seek(birth.After)
	}
}

func TestLegsAreCreditedToTheParentsThatFlyThem(t *testing.T) {
	flying := func(visits ...int) Individual {
		return Individual{Member: planner.Member{Route: scenario.Route{Visits: visits}}}
	}
	got := start(t, "report-20", planner.Settings{}).legOrigins(flying(1, 2, 3, 4), []Individual{flying(1, 2, 9), flying(1, 3, 2)})
	if want := []int{3, 1, 2, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
