package eax

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"searchroute/planner/internal/random"
	"searchroute/planner/internal/tour"
	"searchroute/planner/scenario"
)

func setUp(t *testing.T, source *random.Source, closed bool) (g *tour.Graph, parent, mate []int32) {
	t.Helper()
	s := &scenario.Scenario{Budget: 1000}
	if !closed {
		s.Finish = &scenario.Position{X: 1}
	}
	for i := range 1 + source.Intn(60) {
		s.Sites = append(s.Sites, scenario.Site{ID: fmt.Sprint(i), At: scenario.Position{X: source.Float64(), Y: source.Float64()}, Weight: source.Float64(), Required: i == 30})
	}
	p, err := scenario.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	g = tour.NewGraph(p)
	builder := tour.New(g, random.New(source.Uint64(), 0))
	builder.Build(source.Intn(80), 1000)
	parent = builder.Order().Nodes
	builder.Build(source.Intn(80), 1000)
	return g, parent, builder.Order().Nodes
}

func measure(g *tour.Graph, nodes []int32) (score, length float64) {
	route := g.Route(tour.Order{Nodes: nodes})
	return g.Problem.NewMeter().Score(route), g.Problem.Length(route)
}

func TestEveryChildIsARouteWithTheStatedChange(t *testing.T) {
	source, children := random.New(1, 0), 0
	for trial := range 400 {
		g, parent, mate := setUp(t, &source, trial%2 == 0)
		x := New(g)
		x.Pair(mate, parent, &source) // leaves its traces in the scratch space
		parentScore, parentLength := measure(g, parent)
		for cycle := range x.Pair(parent, mate, &source) {
			scoreChange, lengthChange, ok := x.Try([]int{cycle}, source.Float64()*10)
			if !ok {
				continue
			}
			children++
			child := x.AppendChild(nil)
			score, length := measure(g, child)
			if err := g.Problem.Check(g.Route(tour.Order{Nodes: child})); err != nil || math.Abs(parentScore+scoreChange-score)+math.Abs(parentLength+lengthChange-length) > 1e-9 {
				t.Fatalf("trial %d: %v × %v gave %v, changed by %g and %g, %v", trial, parent, mate, child, scoreChange, lengthChange, err)
			}
		}
	}
	if children < 1000 {
		t.Errorf("only %d children", children)
	}
}

func TestAllCyclesTogetherGiveTheMate(t *testing.T) {
	source := random.New(2, 0)
	for range 200 {
		g, parent, mate := setUp(t, &source, false)
		x := New(g)
		all := make([]int, x.Pair(parent, mate, &source))
		for i := range all {
			all[i] = i
		}
		if x.Try(all, 1); !slices.Equal(x.AppendChild(nil), mate) {
			t.Fatalf("%v × %v gave %v", parent, mate, x.AppendChild(nil))
		}
	}
}
