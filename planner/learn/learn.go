// Package learn looks inside a run, for teaching: its members, its births and
// its past. It also redoes the report's figures and experiments, and reads lessons.
//
// Its results are plain data that marshal to JSON.
package learn

import (
	"searchroute/planner"
	"searchroute/planner/flight"
	"searchroute/planner/learn/internal/experiment"
	"searchroute/planner/learn/internal/figures"
	"searchroute/planner/learn/internal/lesson"
	"searchroute/planner/learn/internal/watch"
	"searchroute/planner/scenario"
)

// Session is a run that can be looked into and rewound.
type Session = watch.Session

// Watch starts a session, which finds the same routes as planner.Start. The
// clock, which may be nil, tells seconds; it only labels the history.
func Watch(p *scenario.Problem, settings planner.Settings, clock func() float64) (*Session, error) {
	return watch.Start(p, settings, clock)
}

// Experiment is a few settings, each to be run with many seeds.
type Experiment = experiment.Experiment

// Trial is the outcome of one of those runs.
type Trial = experiment.Trial

// Experiments returns the presets, which put the report's claims to the test.
func Experiments() []Experiment { return experiment.Presets() }

// Compare returns an experiment that sets these settings beside the report's.
func Compare(p *scenario.Problem, settings planner.Settings) (Experiment, error) {
	return experiment.Compare(p, settings)
}

// Lesson is a run or two, a question about them and the answer.
type Lesson = lesson.Lesson

// ReadLesson reads a lesson's file.
func ReadLesson(text string) (*Lesson, error) { return lesson.Read(text) }

// Peaks runs the report's f12 example (figures 8 to 10).
func Peaks(seed uint64) figures.Climb { return figures.Peaks(seed) }

// Patterns returns the 16 routing patterns through all of a problem's sites (figures 4 and 5).
func Patterns(p *scenario.Problem) figures.Gallery { return figures.Patterns(p) }

// Turns flies through waypoints by the report's rule (figures 1 to 3).
func Turns(waypoints []flight.Point, radius float64) []figures.Leg {
	return figures.Turns(waypoints, radius)
}
