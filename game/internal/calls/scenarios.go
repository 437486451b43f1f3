package calls

import (
	"errors"
	"slices"

	"searchroute/game/internal/board"
	"searchroute/planner/scenario"
)

// amendment is an edited scenario that holds only the sites that differ. Those
// before and after them are the open scenario's.
type amendment struct {
	Scenario   scenario.Scenario `json:"scenario"`
	FixedOrder []string          `json:"fixedOrder"`
	KeepFirst  uint              `json:"keepFirst"`
	KeepLast   uint              `json:"keepLast"`
}

func openScenario(b *board.Board) call {
	return func(data []byte) (any, error) {
		s, _, err := scenario.Read(data)
		if err != nil {
			return nil, err
		}
		return nil, b.SetScenario(s, true)
	}
}

func amendScenario(b *board.Board) call {
	return attempt(func(a amendment) error {
		p, err := b.Problem()
		if err != nil {
			return err
		}
		old, s := p.Scenario.Sites, &a.Scenario
		if a.KeepFirst+a.KeepLast > uint(len(old)) {
			return errors.New("the edit is not one of the open scenario")
		}
		s.Sites, s.FixedOrder = slices.Concat(old[:a.KeepFirst], s.Sites, old[uint(len(old))-a.KeepLast:]), a.FixedOrder
		return b.SetScenario(s, false)
	})
}
