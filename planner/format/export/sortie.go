package export

import (
	"cmp"
	"fmt"

	"searchroute/planner/planfile"
	"searchroute/planner/scenario"
)

const caveat = "Terrain, airspace and wind are not considered."

// What a point is to the flight. The readers know these words.
const (
	roleStart     = "start"
	roleFinish    = "finish"
	roleRoundTrip = "start and finish"
	roleSite      = "site"
	roleTurn      = "turn"
)

// What became of a site.
const (
	visited = "visited"
	seen    = "seen"
	skipped = "skipped"
)

// sortie is a plan laid out for writing.
type sortie struct {
	*planfile.File
	Options
	scenario *scenario.Scenario
	legs     []scenario.Leg
	// status and firstLeg hold, for each site, its fate and the number of the
	// leg that first visits it, counted from 1.
	status   []string
	firstLeg []int
}

func newSortie(file *planfile.File, options Options) *sortie {
	p := file.Problem
	s := &sortie{
		File: file, Options: options, scenario: p.Scenario, legs: p.Legs(file.Plan.Route),
		status: make([]string, len(p.Points)), firstLeg: make([]int, len(p.Points)),
	}
	for site := range s.status {
		s.status[site] = skipped
	}
	for i, leg := range s.legs {
		for _, site := range leg.Gained {
			s.status[site] = seen
		}
		if leg.Site >= 0 && s.firstLeg[leg.Site] == 0 {
			s.status[leg.Site], s.firstLeg[leg.Site] = visited, i+1
		}
	}
	return s
}

func (s *sortie) title() string { return cmp.Or(oneLine(s.scenario.Name), "Search flight") }

func (s *sortie) roundTrip() bool { return s.scenario.End() == s.scenario.Start }

func (s *sortie) length(length float64) string { return Length(s.scenario, length) }

func (s *sortie) straightLength() string { return s.length(s.Problem.StraightLength(s.Plan.Route)) }

// summary holds none of the user's text, so it is safe where a viewer renders HTML.
func (s *sortie) summary() string {
	return fmt.Sprintf("Score %s. Flown length %s; %s in straight lines.", figure(s.Plan.Score), s.length(s.Plan.Length), s.straightLength())
}

// fact is a labelled line at the head of a log.
type fact struct{ label, value string }

func (s *sortie) facts() []fact {
	total, count := 0.0, map[string]int{}
	for i, site := range s.scenario.Sites {
		total += site.Weight
		count[s.status[i]]++
	}
	sites := fmt.Sprintf("%d of %d visited", count[visited], len(s.status))
	if s.scenario.SensorRange > 0 {
		sites += fmt.Sprintf(", %d more seen", count[seen])
	}
	facts := []fact{
		{"Score", figure(s.Plan.Score) + " of " + figure(total)},
		{"Sites", sites},
		{"Flown length", s.length(s.Plan.Length) + " of " + s.length(s.scenario.Budget)},
		{"Straight lines", s.straightLength()},
	}
	if speed := s.scenario.Aircraft.Speed; speed > 0 {
		facts = append(facts, fact{"Time", clock(s.Plan.Length/speed) + " at " + s.speed()})
	}
	if s.scenario.TurnRadius > 0 {
		facts = append(facts, fact{"Turn radius", s.shortLength(s.scenario.TurnRadius)})
	}
	if s.scenario.SensorRange > 0 {
		facts = append(facts, fact{"Sensor range", s.shortLength(s.scenario.SensorRange)})
	}
	return facts
}

func (s *sortie) provenance() string {
	return fmt.Sprintf("%s engine, seed %d, %d evaluations", s.Plan.Engine, s.Plan.Seed, s.Plan.Evaluations)
}
