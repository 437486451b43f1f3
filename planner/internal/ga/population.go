// Package ga is the report's genetic algorithm on bit strings (§4.1, App. B and
// C). It knows nothing of routes.
package ga

import (
	"math"
	"slices"

	"searchroute/planner/internal/random"
)

// maxCopies bounds the work in one evaluation when the operators find nothing new.
const maxCopies = 20

// Config is what stays the same throughout a run.
type Config struct {
	// Size is N.
	Size      int
	Operators []Operator
	// Adaptive lets the operators' probabilities change.
	Adaptive bool
	// Penalty gives the first α and w. The zero value suits a problem with no constraint.
	Penalty Penalty
}

// Population is a run of the algorithm, one evaluation at a time.
type Population struct {
	config     Config
	source     random.Source
	members    []Member // the weakest first
	brood      []Member // born since the last merge
	due        int      // births until the next merge
	births     int
	merges     int
	adaptation adaptation
	penalty    Penalty
	covariance float64
	last       Birth
}

// NewPopulation returns an empty population, which its first steps fill.
func NewPopulation(config Config, source random.Source) *Population {
	if config.Penalty.Width == 0 {
		config.Penalty.Width = 1
	}
	return &Population{
		config: config, source: source, due: config.Size,
		adaptation: newAdaptation(len(config.Operators)), penalty: config.Penalty, covariance: firstCovariance,
	}
}

// Step makes one evaluation. The numerals are those of the plan in §4.1.
func (p *Population) Step(problem Problem) {
	p.births++
	if p.merges == 0 {
		p.last = Birth{Child: Member{Operator: Founder, Genome: problem.Draw(&p.source)}} // (i)
	} else {
		p.breed() // (iii) a-d
	}
	if child := &p.last.Child; !p.last.Barren() {
		child.ID, child.hash = p.births, child.Genome.hash()
		child.Evaluation = problem.Evaluate(child.Genome) // (iii) e
		child.Fitness = child.Raw - p.penalty.At(child.Excess)
		p.creditOperators()
		p.brood = append(p.brood, *child)
	}
	p.due--
	if p.last.Remaining = p.due; p.due == 0 {
		p.merge() // (ii), (iv), (v)
	}
}

func (p *Population) breed() {
	birth, size := &p.last, len(p.members)
	genome := NewBits(p.members[0].Genome.size)
	for copies := range maxCopies {
		i := p.source.Intn(size - 1)
		j := min(i+1+p.source.Intn(size-1-i), size-1) // a lone member is its own mate
		k := p.adaptation.choose(p.source.Float64())
		fitter, mate, operator := &p.members[j], &p.members[i], &p.config.Operators[k]
		copy(genome.words, fitter.Genome.words)
		cuts := operator.Apply(genome, mate.Genome, &p.source)

		second, parents := fitter, [2]int{fitter.ID}
		if operator.TwoParents {
			second, parents[1] = mate, mate.ID
		}
		if genome.Equal(fitter.Genome) || genome.Equal(second.Genome) {
			continue
		}
		*birth = Birth{Fitter: *fitter, Mate: *mate, FitterRank: j, MateRank: i, Cuts: cuts, Copies: copies}
		birth.Child = Member{
			Parents: parents, Operator: k, Genome: genome,
			responsibility: inherit(fitter.responsibility, second.responsibility, k),
		}
		return
	}
	*birth = Birth{Copies: maxCopies}
}

func (p *Population) creditOperators() {
	if child := &p.last.Child; child.Operator != Founder && !child.Rejected {
		p.adaptation.reward(child.responsibility, child.Fitness-p.last.Fitter.Fitness)
	}
}

func (p *Population) merge() {
	all := append(p.members, p.brood...) //nolint:gocritic // p.members gets the survivors below
	p.rank(all)
	all = slices.CompactFunc(all, Member.SameGenome)
	p.members = slices.Delete(all, 0, max(0, len(all)-p.config.Size))
	p.brood = p.brood[:0]

	if p.config.Adaptive {
		p.adaptation.shift(p.broodSize())
	}
	p.covariance = p.penalty.follow(p.members, p.covariance)
	if !slices.ContainsFunc(p.members, func(m Member) bool { return m.Excess <= 0 }) {
		// Too low an estimate has let all members cross the boundary, and with
		// none inside no other estimate could follow.
		p.penalty.Alpha = max(p.penalty.Alpha, p.config.Penalty.Alpha)
	}
	p.rank(p.members)
	p.due = p.config.Size + p.broodSize() - len(p.members)
	p.merges++
}

// broodSize is m.
func (p *Population) broodSize() int { return max(1, (p.config.Size+2)/5) }

// rank sorts members by their fitness under the present penalty.
func (p *Population) rank(members []Member) {
	for i := range members {
		members[i].Fitness = members[i].Raw - p.penalty.At(members[i].Excess)
	}
	slices.SortFunc(members, compareMembers)
	// A bound flatters a rejected member, which must not seem fitter than its rank.
	ceiling := math.Inf(1)
	for i := len(members) - 1; i >= 0; i-- {
		ceiling = min(ceiling, members[i].Fitness)
		members[i].Fitness = ceiling
	}
}

// Members returns the living members, the weakest first. The slice is good
// until the next Step, and must not be changed.
func (p *Population) Members() []Member {
	if p.merges > 0 {
		return p.members
	}
	founders := slices.Clone(p.brood)
	p.rank(founders)
	return founders
}

// LastBirth returns the story of the last Step.
func (p *Population) LastBirth() *Birth { return &p.last }

// Generation counts the merges after the one that ends the first population.
func (p *Population) Generation() int { return max(0, p.merges-1) }

// Operators returns the operators in use.
func (p *Population) Operators() []Operator { return p.config.Operators }

// Probabilities returns each operator's present chance of being chosen.
func (p *Population) Probabilities() Vector { return p.adaptation.probability }

// Penalty returns the present penalty.
func (p *Population) Penalty() Penalty { return p.penalty }

// Clone returns a population that goes on from here on its own.
func (p *Population) Clone() *Population {
	clone := *p
	clone.members, clone.brood = slices.Clone(p.members), slices.Clone(p.brood)
	return &clone
}
