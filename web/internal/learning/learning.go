// Package learning serves the page's calls that look inside a run.
package learning

import (
	"encoding/json"

	"searchroute/planner"
	"searchroute/planner/flight"
	"searchroute/planner/learn"
	"searchroute/web/internal/service"
)

// run names a search.
type run struct {
	Scenario json.RawMessage  `json:"scenario"`
	Settings planner.Settings `json:"settings"`
}

// Register adds the package's calls.
func Register(calls *service.Registry) {
	registerSession(calls)
	registerExperiments(calls)

	service.Handle(calls, "learning.lesson", learn.ReadLesson)
	service.Handle(calls, "learning.outcome", func(text string) (any, error) {
		lesson, err := learn.ReadLesson(text)
		if err != nil {
			return nil, err
		}
		return lesson.Outcome()
	})

	service.Handle(calls, "learning.peaks", func(seed uint64) (any, error) { return learn.Peaks(seed), nil })
	service.Handle(calls, "learning.patterns", func(in run) (any, error) {
		p, err := calls.Problem(in.Scenario)
		if err != nil {
			return nil, err
		}
		return learn.Patterns(p), nil
	})
	service.Handle(calls, "learning.turns", func(in struct {
		Waypoints []flight.Point `json:"waypoints"`
		Radius    float64        `json:"radius"`
	}) (any, error) {
		return learn.Turns(in.Waypoints, in.Radius), nil
	})
}
