package ga

import (
	"math/bits"

	"searchroute/planner/internal/random"
)

// Operator makes a child from one parent or two.
type Operator struct {
	Name       string
	TwoParents bool
	// Apply changes a copy of the fitter parent into the child. An operator
	// that takes a fragment from the mate returns where it cut.
	Apply func(child, mate Bits, source *random.Source) (cuts [2]int)
}

// Crossover takes the fragment between two cuts from the mate (figure 6).
func Crossover() Operator {
	return Operator{"crossover", true, func(child, mate Bits, source *random.Source) [2]int {
		a, b := source.Intn(child.size+1), source.Intn(child.size+1)
		cuts := [2]int{min(a, b), max(a, b)}
		child.copyRange(mate, cuts[0], cuts[1])
		return cuts
	}}
}

// Mutation reverses one or more of the bits that follow the head (figure 7):
// one half of the time, two a quarter of the time, and so on.
func Mutation(head int) Operator {
	return Operator{"mutation", false, func(child, _ Bits, source *random.Source) (none [2]int) {
		if child.size == head {
			return none
		}
		for range 1 + bits.TrailingZeros64(source.Uint64()) {
			child.Flip(head + source.Intn(child.size-head))
		}
		return none
	}}
}

// ReplaceHead gives the first bits another value, chosen at random (figure 11).
func ReplaceHead(name string, head int) Operator {
	return Operator{name, false, func(child, _ Bits, source *random.Source) (none [2]int) {
		values := 1 << head
		child.SetHead(head, (child.Head(head)+1+source.Intn(values-1))%values)
		return none
	}}
}

// MoveBit moves one of the set bits that follow the head to another place
// between the set bits on either side of it (figure 12).
func MoveBit(head int) Operator {
	return Operator{"move-bit", false, func(child, _ Bits, source *random.Source) (none [2]int) {
		set := child.Count() - bits.OnesCount(uint(child.Head(head)))
		if set == 0 {
			return none
		}
		from := head - 1
		for skip := source.Intn(set); skip >= 0; {
			if from++; child.Get(from) {
				skip--
			}
		}
		low, high := from, from
		for low > head && !child.Get(low-1) {
			low--
		}
		for high+1 < child.size && !child.Get(high+1) {
			high++
		}
		if low == high {
			return none
		}
		to := low + source.Intn(high-low)
		if to >= from {
			to++
		}
		child.Flip(from)
		child.Flip(to)
		return none
	}}
}
