package ga

import (
	"math/bits"
	"slices"
)

// Bits is a genome. Once it belongs to a member it never changes.
type Bits struct {
	words []uint64
	size  int
}

// NewBits returns a string of this many zeros.
func NewBits(size int) Bits { return Bits{make([]uint64, (size+63)/64), size} }

// Len returns the number of bits.
func (b Bits) Len() int { return b.size }

// Get reports whether a bit is set.
func (b Bits) Get(i int) bool { return b.words[uint(i)/64]>>(uint(i)%64)&1 == 1 }

// Flip reverses a bit.
func (b Bits) Flip(i int) { b.words[uint(i)/64] ^= 1 << (uint(i) % 64) }

// Head returns the number that the first few bits spell, bit 0 the lowest.
func (b Bits) Head(width int) int { return int(b.words[0] & (1<<width - 1)) }

// SetHead makes the first few bits spell a number.
func (b Bits) SetHead(width, value int) { b.words[0] = b.words[0]>>width<<width | uint64(value) }

// Count returns how many bits are set.
func (b Bits) Count() int {
	count := 0
	for _, word := range b.words {
		count += bits.OnesCount64(word)
	}
	return count
}

// Equal reports whether two genomes are the same.
func (b Bits) Equal(other Bits) bool { return slices.Equal(b.words, other.words) }

// String spells the genome in zeros and ones, bit 0 first.
func (b Bits) String() string {
	digits := make([]byte, b.size)
	for i := range digits {
		if digits[i] = '0'; b.Get(i) {
			digits[i] = '1'
		}
	}
	return string(digits)
}

// copyRange takes the bits in [from, to) from another genome.
func (b Bits) copyRange(other Bits, from, to int) {
	for from < to {
		width := min(to-from, 64-from%64)
		mask := ^uint64(0) >> (64 - width) << (from % 64)
		b.words[from/64] = b.words[from/64]&^mask | other.words[from/64]&mask
		from += width
	}
}

func (b Bits) hash() uint64 {
	var hash uint64
	for _, word := range b.words {
		hash = bits.RotateLeft64((hash^word)*0x9e3779b97f4a7c15, 29)
	}
	return hash
}

// MarshalText spells the genome as String does.
func (b Bits) MarshalText() ([]byte, error) { return []byte(b.String()), nil }
