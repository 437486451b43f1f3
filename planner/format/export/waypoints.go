package export

import (
	"fmt"
	"math"

	"searchroute/planner/flight"
	"searchroute/planner/geo"
	"searchroute/planner/scenario"
)

const degree = math.Pi / 180

// waypoint is a point that a device flies to in a straight line.
type waypoint struct {
	geo.LatLon
	role, name string
	site       int // its index, if the role is roleSite
	point      flight.Point
}

// place returns a position with its longitude in [−180, 180), as GPX demands.
func place(at scenario.Position, decimals int) geo.LatLon {
	lon := rounded(math.Remainder(at.X, 360), decimals)
	if lon == 180 {
		lon = -180
	}
	return geo.LatLon{Lat: rounded(at.Y, decimals), Lon: lon}
}

// given keeps the digits of a position that the user stated.
func given(at scenario.Position) geo.LatLon { return place(at, 12) }

// computed keeps a point of the path to about a millimetre.
func (s *sortie) computed(point flight.Point) geo.LatLon { return place(s.Problem.Unproject(point), 8) }

func (s *sortie) start() waypoint {
	return waypoint{LatLon: given(s.scenario.Start), role: roleStart, name: "Start", point: s.Problem.Start.At}
}

// stop returns the waypoint of a site or, for −1, of the finish.
func (s *sortie) stop(site int) waypoint {
	if site < 0 {
		return waypoint{LatLon: given(s.scenario.End()), role: roleFinish, name: "Finish", point: s.Problem.Finish}
	}
	stated := s.scenario.Sites[site]
	return waypoint{LatLon: given(stated.At), role: roleSite, name: stated.Label(), site: site, point: s.Problem.Points[site]}
}

// ends returns the start and the finish, as one point if they are one.
func (s *sortie) ends() []waypoint {
	start := s.start()
	if !s.roundTrip() {
		return []waypoint{start, s.stop(-1)}
	}
	start.role, start.name = roleRoundTrip, "Start and finish"
	return []waypoint{start}
}

// waypoints returns the start, the visits and the finish, with any turn points between them.
func (s *sortie) waypoints() []waypoint {
	waypoints, turns := []waypoint{s.start()}, 0
	for _, leg := range s.legs {
		for _, point := range turnPoints(leg.Path, s.TurnStep*degree) {
			turns++
			waypoints = append(waypoints, waypoint{LatLon: s.computed(point), role: roleTurn, name: fmt.Sprintf("Turn %d", turns), point: point})
		}
		waypoints = append(waypoints, s.stop(leg.Site))
	}
	return waypoints
}

// turnPoints returns the points on a leg's arcs, without the leg's own ends.
func turnPoints(path []flight.Segment, step float64) []flight.Point {
	if step == 0 || len(path) == 0 {
		return nil
	}
	points := []flight.Point{path[0].From}
	for _, segment := range path {
		// A slight turn is flown well enough without help.
		if math.Abs(segment.Sweep) < step/2 {
			continue
		}
		if segment.From != points[len(points)-1] {
			points = append(points, segment.From)
		}
		points = segment.AppendPoints(points, step)
	}
	if len(points) > 1 && points[len(points)-1] == path[len(path)-1].To {
		points = points[:len(points)-1]
	}
	return points[1:]
}

// describeWaypoints tells how far a device's straight legs fall short of the plan.
func (s *sortie) describeWaypoints(d *Document, waypoints []waypoint, noun string) {
	straight, curved := 0.0, false
	for i := 1; i < len(waypoints); i++ {
		straight += waypoints[i].point.Distance(waypoints[i-1].point)
	}
	for _, segment := range s.Plan.Path {
		curved = curved || segment.IsArc()
	}
	d.notef("%d %s. The flown length is %s; a ground station or GPS joins the points with straight lines and will show about %s.",
		len(waypoints), noun, s.length(s.Plan.Length), s.length(straight))
	if curved && s.TurnStep == 0 {
		d.notef("Autopilots turn early and fly straight legs, so without turn points the aircraft will not follow the planned curves.")
	}
}
