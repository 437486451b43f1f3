package figures

import (
	"searchroute/planner/flight"
	"searchroute/planner/internal/routing"
	"searchroute/planner/scenario"
)

// Gallery is the routing patterns, with the places to draw them through.
type Gallery struct {
	Start    flight.Point   `json:"start"`
	Finish   flight.Point   `json:"finish"`
	Sites    []flight.Point `json:"sites"`
	Patterns []Pattern      `json:"patterns"`
}

// Pattern is one order of all the sites, with the length of its straight legs.
type Pattern struct {
	Name   string  `json:"name"`
	Visits []int   `json:"visits"`
	Length float64 `json:"length"`
}

// Patterns returns the orders that a genome's pattern bits choose among.
func Patterns(p *scenario.Problem) Gallery {
	gallery := Gallery{Start: p.Start.At, Finish: p.Finish, Sites: p.Points}
	for _, pattern := range routing.FieldOf(p).Patterns() {
		visits := make([]int, len(pattern.Order))
		for i, choice := range pattern.Order {
			visits[i] = p.Choices[choice]
		}
		gallery.Patterns = append(gallery.Patterns, Pattern{pattern.Name, visits, p.StraightLength(scenario.Route{Visits: visits})})
	}
	return gallery
}
