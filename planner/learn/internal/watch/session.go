// Package watch follows one island of a run closely. A run is a pure function
// of its evaluations, so its past is kept as a few checkpoints and replayed.
package watch

import (
	"errors"
	"slices"
	"sort"

	"searchroute/planner"
	"searchroute/planner/internal/classic"
	"searchroute/planner/scenario"
)

const (
	maxCheckpoints  = 512
	checkpointBytes = 24 << 20
	firstGap        = 128
)

// Session is a run that can be looked into and rewound.
type Session struct {
	problem *scenario.Problem
	run     *planner.Run
	// code gives each site a column of the bit matrix.
	code  *classic.Code
	clock func() float64

	// checkpoints[i] is the run after i × gap evaluations.
	checkpoints []*planner.Run
	gap, room   int
	history     history
	// reached is the most evaluations made, and seconds the time that they first took.
	reached int
	seconds float64
}

// Start begins a session at evaluation 0. The clock may be nil.
func Start(p *scenario.Problem, settings planner.Settings, clock func() float64) (*Session, error) {
	if settings.Workers > 1 {
		return nil, errors.New("only a run on one island can be watched")
	}
	run, err := planner.Start(p, settings)
	if err != nil {
		return nil, err
	}
	if clock == nil {
		clock = func() float64 { return 0 }
	}
	s := &Session{problem: p, run: run, clock: clock, checkpoints: []*planner.Run{run.Clone()}, gap: firstGap}
	sites, members := len(p.Points), classic.Size(p, settings.Population)
	s.history.spacing = firstSpacing(sites)
	if e, ok := run.Engine().(*classic.Engine); ok {
		s.code = e.Code()
		s.room = checkpointBytes / (members*(240+sites/8) + 20*sites)
	} else {
		s.code = classic.NewCode(p, planner.Knobs{})
		s.room = checkpointBytes / (members*(20+sites) + 300*sites + 1)
	}
	s.room = min(max(s.room, 4), maxCheckpoints)
	s.history.add(s.Sample())
	return s, nil
}

// Evaluations returns where in its run the session stands.
func (s *Session) Evaluations() int { return s.run.Evaluations() }

// Reached returns the furthest that the session has been.
func (s *Session) Reached() int { return s.reached }

// Snapshot returns the run's state, with up to the given number of members.
func (s *Session) Snapshot(members int) planner.Snapshot { return s.run.Snapshot(members) }

// Seek moves to the moment after this many evaluations, or to the run's end.
func (s *Session) Seek(target int) {
	target = max(0, target)
	checkpoint := s.checkpoints[min(target/s.gap, len(s.checkpoints)-1)]
	if at := s.Evaluations(); at > target || at < checkpoint.Evaluations() {
		s.run = checkpoint.Clone()
	}
	s.run.Step(min(target, s.reached) - s.Evaluations())
	for s.reached < target && s.run.Stop() == "" {
		s.explore(min(target, len(s.checkpoints)*s.gap, s.history.next()))
	}
}

// explore goes further than the session has been, but not past a checkpoint or a sample.
func (s *Session) explore(target int) {
	began := s.clock()
	s.run.Step(target - s.reached)
	s.reached, s.seconds = s.Evaluations(), s.seconds+s.clock()-began
	if s.reached == s.history.next() {
		s.history.add(s.Sample())
	}
	if s.reached == len(s.checkpoints)*s.gap {
		if s.checkpoints = append(s.checkpoints, s.run.Clone()); len(s.checkpoints) > s.room {
			s.checkpoints, s.gap = everyOther(s.checkpoints), 2*s.gap
		}
	}
}

// replayFrom returns a copy of the last checkpoint that is not yet past some moment.
func (s *Session) replayFrom(isPast func(*planner.Run) bool) *planner.Run {
	first := sort.Search(len(s.checkpoints), func(i int) bool { return isPast(s.checkpoints[i]) })
	return s.checkpoints[max(0, first-1)].Clone()
}

func everyOther[T any](items []T) []T {
	for i := 0; i < len(items); i += 2 {
		items[i/2] = items[i]
	}
	return slices.Delete(items, (len(items)+1)/2, len(items))
}
