package ga

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"searchroute/planner/internal/random"
)

func spell(digits string) Bits {
	genome := NewBits(len(digits))
	for i, digit := range digits {
		if digit == '1' {
			genome.Flip(i)
		}
	}
	return genome
}

// children returns every child that many tries of an operator give.
func children(operator Operator, parent string) []string {
	source, seen := random.New(1, 0), map[string]bool{}
	for range 2000 {
		child := spell(parent)
		operator.Apply(child, Bits{}, &source)
		seen[child.String()] = true
	}
	return slices.Sorted(maps.Keys(seen))
}

func TestCrossoverTakesTheEnclosedFragment(t *testing.T) {
	const size = 200
	source := random.New(1, 0)
	for range 500 {
		child := NewBits(size)
		cuts := Crossover().Apply(child, spell(strings.Repeat("1", size)), &source)
		want := strings.Repeat("0", cuts[0]) + strings.Repeat("1", cuts[1]-cuts[0]) + strings.Repeat("0", size-cuts[1])
		if child.String() != want {
			t.Fatalf("cuts %v give %s", cuts, child)
		}
	}
}

func TestOneParentOperators(t *testing.T) {
	for _, c := range []struct {
		operator Operator
		parent   string
		want     []string
	}{
		{Mutation(2), "1000", []string{"1000", "1001", "1010", "1011"}},
		{Mutation(2), "10", []string{"10"}},
		{ReplaceHead("head", 2), "1001", []string{"0001", "0101", "1101"}},
		{MoveBit(2), "1010010", []string{"1000110", "1001010", "1010001", "1010100", "1011000"}},
		{MoveBit(2), "0111", []string{"0111"}},
		{MoveBit(2), "1100", []string{"1100"}},
	} {
		if got := children(c.operator, c.parent); !slices.Equal(got, c.want) {
			t.Errorf("%s of %s gives %v, want %v", c.operator.Name, c.parent, got, c.want)
		}
	}
}
