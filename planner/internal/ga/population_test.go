package ga

import (
	"math"
	"slices"
	"testing"

	"searchroute/planner/internal/random"
)

func TestPeaksTopOutAtTheKnownPlace(t *testing.T) {
	best, highest := 0, 0.0
	for i := range 1 << peakBits {
		genome := NewBits(peakBits)
		genome.SetHead(peakBits, i^i>>1)
		if height := (Peaks{}).Evaluate(genome).Raw; height > highest {
			best, highest = i, height
		}
	}
	if best != 4380 {
		t.Errorf("the maximum is at i = %d, want 4380", best)
	}
}

func TestPopulationGathersOnTheHighestPeak(t *testing.T) {
	gathered := 0
	for seed := range uint64(20) {
		p := NewPeaksPopulation(60, random.New(seed, 0))
		for p.Generation() < 30 {
			p.Step(Peaks{})
		}
		if !slices.ContainsFunc(p.Members(), func(m Member) bool { return math.Abs(Peaks{}.Position(m.Genome)-0.0668) > 0.05 }) {
			gathered++
		}
	}
	if gathered < 18 {
		t.Errorf("only %d of 20 populations sit on the highest peak at generation 30", gathered)
	}
}

func TestAGenerationFollowsThePlan(t *testing.T) {
	const size = 50
	p := NewPeaksPopulation(size, random.New(1, 0))
	for range size {
		p.Step(Peaks{})
	}
	var births, mateRanks, fitterRanks float64
	for range 200 {
		if p.due != size/5 {
			t.Fatalf("a generation has %d births, want 0.2 N", p.due)
		}
		weakest := p.Members()[0].Fitness
		for range p.due {
			p.Step(Peaks{})
			b := p.LastBirth()
			if b.MateRank >= b.FitterRank || b.Child.Genome.Equal(b.Fitter.Genome) {
				t.Fatalf("bad birth %+v", b)
			}
			births, mateRanks, fitterRanks = births+1, mateRanks+float64(b.MateRank), fitterRanks+float64(b.FitterRank)
		}
		distinct := map[string]bool{}
		for _, m := range p.Members() {
			distinct[m.Genome.String()] = true
		}
		if len(distinct) != size || len(p.Members()) != size || !slices.IsSortedFunc(p.Members(), compareMembers) || p.Members()[0].Fitness < weakest {
			t.Fatalf("the merge left %d distinct members of %d", len(distinct), len(p.Members()))
		}
	}
	if mate, fitter := mateRanks/births/size, fitterRanks/births/size; math.Abs(mate-0.5) > 0.06 || math.Abs(fitter-0.75) > 0.05 {
		t.Errorf("the parents' mean ranks are %.2f and %.2f, want about 1/2 and 3/4", mate, fitter)
	}
}

// constant has one genome only.
type constant struct{}

func (constant) Draw(*random.Source) Bits { return NewBits(1) }
func (constant) Evaluate(Bits) Evaluation { return Evaluation{} }

func TestGenerationsEndWithNoNewGenomeLeft(t *testing.T) {
	p := NewPopulation(Config{Size: 10, Operators: []Operator{Crossover()}, Adaptive: true}, random.New(1, 0))
	for range 10 + 3*11 {
		p.Step(constant{})
	}
	if len(p.Members()) != 1 || p.Generation() != 3 || !p.LastBirth().Barren() {
		t.Errorf("%d members in generation %d", len(p.Members()), p.Generation())
	}
}
