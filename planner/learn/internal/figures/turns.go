package figures

import "searchroute/planner/flight"

// Leg is the flight from one waypoint to the next: a turn, then a straight line.
type Leg struct {
	// Sweep is the turn in radians, positive to the left, about Center.
	Sweep  float64      `json:"sweep"`
	Center flight.Point `json:"center"`
	// RollOut is where the turn ends.
	RollOut flight.Point `json:"rollOut"`
	// Loop says that the waypoint lay inside the turn circle about Near, so
	// that the aircraft turned away from it.
	Loop   bool         `json:"loop"`
	Near   flight.Point `json:"near"`
	Length float64      `json:"length"`
	// Direct is the straight distance between the two waypoints.
	Direct float64 `json:"direct"`
}

// Turns flies through waypoints, with a straight first leg.
func Turns(waypoints []flight.Point, radius float64) []Leg {
	legs, heading := []Leg{}, flight.Point{}
	for i := 1; i < len(waypoints); i++ {
		from, to := flight.Pose{At: waypoints[i-1], Heading: heading}, waypoints[i]
		leg := Leg{Center: from.At, RollOut: from.At, Near: from.At, Direct: from.At.Distance(to)}
		var path []flight.Segment
		path, heading = flight.AppendTurn(nil, from, to, radius)
		for _, segment := range path {
			if leg.Length += segment.Length(); segment.IsArc() {
				mirrored := from.At.Scale(2).Sub(segment.Center)
				leg.Sweep, leg.Center, leg.RollOut, leg.Near = segment.Sweep, segment.Center, segment.To, segment.Center
				if leg.Loop = mirrored.Distance(to) < radius; leg.Loop {
					leg.Near = mirrored
				}
			}
		}
		legs = append(legs, leg)
	}
	return legs
}
