package learning

import (
	"searchroute/planner/learn"
	"searchroute/web/internal/service"
)

// choice names a preset or, failing that, the comparison of its run with the report's.
type choice struct {
	run
	Name    string        `json:"name"`
	Setting int           `json:"setting"`
	Seed    uint64        `json:"seed"`
	Trials  []learn.Trial `json:"trials"`
}

func registerExperiments(calls *service.Registry) {
	handle := func(name string, call func(learn.Experiment, choice) (any, error)) {
		service.Handle(calls, name, func(in choice) (any, error) {
			experiment, err := in.experiment(calls)
			if err != nil {
				return nil, err
			}
			return call(experiment, in)
		})
	}
	handle("learning.experiments", func(own learn.Experiment, _ choice) (any, error) { return append(learn.Experiments(), own), nil })
	handle("learning.trial", func(e learn.Experiment, in choice) (any, error) { return e.Run(in.Setting, in.Seed) })
	handle("learning.summary", func(e learn.Experiment, in choice) (any, error) { return e.Summarize(in.Trials), nil })
}

func (c choice) experiment(calls *service.Registry) (learn.Experiment, error) {
	for _, preset := range learn.Experiments() {
		if preset.Name == c.Name {
			return preset, nil
		}
	}
	p, err := calls.Problem(c.Scenario)
	if err != nil {
		return learn.Experiment{}, err
	}
	return learn.Compare(p, c.Settings)
}
