package random

import (
	"math"
	"testing"
)

// The first outputs of SplitMix64 from state 0, as published with it.
func TestKnownStream(t *testing.T) {
	var s Source
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := s.Uint64(); got != want {
			t.Errorf("got %#x, want %#x", got, want)
		}
	}
}

func TestSeedsAndStreamsDiffer(t *testing.T) {
	seen := map[uint64]bool{}
	for i := range 100 {
		s := New(uint64(i/10), i%10)
		for range 100 {
			seen[s.Uint64()] = true
		}
	}
	if len(seen) != 10000 {
		t.Errorf("only %d of 10000 numbers differ", len(seen))
	}
}

func TestMeans(t *testing.T) {
	s := New(1, 0)
	for name, c := range map[string]struct {
		draw func() float64
		want float64
	}{
		"Float64":     {s.Float64, 0.5},
		"Exponential": {s.Exponential, 1},
		"Intn":        {func() float64 { return float64(s.Intn(7)) }, 3},
	} {
		mean := 0.0
		for range 100000 {
			mean += c.draw() / 100000
		}
		if math.Abs(mean-c.want) > 0.06*c.want {
			t.Errorf("%s has mean %g, want %g", name, mean, c.want)
		}
	}
}
