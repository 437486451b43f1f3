package memetic

import "searchroute/planner/internal/engine"

// story is what is kept of the last birth, for those who watch a run.
type story struct {
	parents          [2]*member
	offspring, child *member
	evaluations      int
	survived         bool
}

// Births implements engine.Breeder.
func (e *Engine) Births() int {
	if e.story.child == nil {
		return 0
	}
	return e.story.child.id
}

// LastBirth implements engine.Breeder.
func (e *Engine) LastBirth() engine.Birth {
	describe := func(m *member) engine.Member {
		if m == nil {
			return engine.Member{}
		}
		return m.describe(e.graph, &e.round.objective)
	}
	s := e.story
	return engine.Birth{
		Parents:   [2]engine.Member{describe(s.parents[0]), describe(s.parents[1])},
		Offspring: describe(s.offspring), Child: describe(s.child), Evaluations: s.evaluations, Survived: s.survived,
	}
}
