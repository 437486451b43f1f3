package ga

import (
	"math"

	"searchroute/planner/internal/random"
)

const peakBits = 16

// Peaks is the example of §4.2: to find the highest of the five peaks of f12.
type Peaks struct{}

// NewPeaksPopulation starts the example, which uses only crossover and mutation.
func NewPeaksPopulation(size int, source random.Source) *Population {
	return NewPopulation(Config{Size: size, Operators: []Operator{Crossover(), Mutation(0)}, Adaptive: true}, source)
}

// Height returns f12(x).
func (Peaks) Height(x float64) float64 {
	offset, sin := (x-0.0667)/0.8, math.Sin(5.1*math.Pi*x+0.5)
	cube := sin * sin * sin
	return exp(-4*math.Ln2*offset*offset) * cube * cube
}

// Position reads a genome as the Gray code of i, and returns i/65536.
func (Peaks) Position(genome Bits) float64 {
	i := 0
	for gray := genome.Head(peakBits); gray != 0; gray >>= 1 {
		i ^= gray
	}
	return float64(i) / (1 << peakBits)
}

// Draw returns a random genome.
func (Peaks) Draw(source *random.Source) Bits {
	genome := NewBits(peakBits)
	genome.SetHead(peakBits, source.Intn(1<<peakBits))
	return genome
}

// Evaluate returns the height at a genome's position.
func (p Peaks) Evaluate(genome Bits) Evaluation {
	return Evaluation{Raw: p.Height(p.Position(genome))}
}
