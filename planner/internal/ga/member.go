package ga

import (
	"cmp"

	"searchroute/planner/internal/random"
)

// Problem gives genomes their meaning.
type Problem interface {
	// Draw returns a random genome for the first population.
	Draw(*random.Source) Bits
	// Evaluate always gives the same answer for the same genome.
	Evaluate(Bits) Evaluation
}

// Evaluation is what a genome is worth.
type Evaluation struct {
	// Raw is the fitness to maximise, before the penalty.
	Raw float64
	// Excess is the constraint g: a feasible member has at most 0.
	Excess float64
	// Rejected says that a bound on Excess ruled the genome out. It ranks last,
	// whatever its Raw.
	Rejected bool
}

// Founder is the Operator of a member of the first, random population.
const Founder = -1

// Member is one genome in a population.
type Member struct {
	Evaluation
	// ID is the number of the evaluation that made the member.
	ID int
	// Parents holds the IDs of C_j and, after two-parent operators, of C_i.
	Parents [2]int
	// Operator is an index into Config.Operators, or Founder.
	Operator int
	Genome   Bits
	// Fitness is Raw less the penalty, which changes with each generation.
	Fitness float64

	responsibility Vector
	hash           uint64
}

// SameGenome reports whether two members are duplicates.
func (m Member) SameGenome(other Member) bool {
	return m.hash == other.hash && m.Genome.Equal(other.Genome)
}

// compareMembers puts the weaker first. Copies of a genome end up side by
// side, the oldest first.
func compareMembers(a, b Member) int {
	switch {
	case a.Rejected && !b.Rejected:
		return -1
	case b.Rejected && !a.Rejected:
		return 1
	case !a.Rejected && a.Fitness != b.Fitness:
		return cmp.Compare(a.Fitness, b.Fitness)
	}
	return cmp.Or(cmp.Compare(b.Excess, a.Excess), cmp.Compare(a.hash, b.hash), cmp.Compare(a.ID, b.ID))
}

// Birth is the story of one evaluation.
type Birth struct {
	// Child has no Genome if every try gave a copy of a parent.
	Child Member
	// Fitter is C_j and Mate is C_i, with their ranks counted from the weakest, 0.
	Fitter, Mate         Member
	FitterRank, MateRank int
	Cuts                 [2]int
	// Copies is how many children were first discarded for being a parent's copy.
	Copies int
	// Remaining is how many more births come before the merge.
	Remaining int
}

// Barren reports whether the evaluation was spent without a child.
func (b *Birth) Barren() bool { return b.Child.Genome.words == nil }
