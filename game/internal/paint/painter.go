// Package paint turns a scene into meshes, layer by layer.
package paint

import (
	"math"

	"searchroute/game/internal/camera"
	"searchroute/game/internal/mesh"
	"searchroute/game/internal/scene"
	"searchroute/planner/flight"
)

// Palette holds the theme's colours, which the page's style sheet defines.
type Palette struct {
	Land, Sea, Coast, Border, Grid mesh.Color
	Route, Stale, Swath            mesh.Color
	Population, Highlight          mesh.Color
	Site, Seen, Ink                mesh.Color
}

// Painter keeps its meshes from frame to frame.
type Painter struct {
	Palette Palette
	// Ratio is the number of device pixels in a CSS pixel.
	Ratio float64

	scene  *scene.Scene
	view   camera.Camera
	sizing scene.Sizing
	points []flight.Point

	ground                 ground
	swath, flights, cursor mesh.Mesh
}

func (p *Painter) begin(s *scene.Scene, view camera.Camera, meshes ...*mesh.Mesh) {
	p.scene, p.view, p.sizing = s, view, s.Sizing(view.Scale)
	for _, m := range meshes {
		m.Reset(view.Size, p.Ratio)
	}
}

// Picture returns the layers of the map from the bottom up, and the number of
// vertices in those that must be made again whenever a route changes.
func (p *Painter) Picture(s *scene.Scene, view camera.Camera) (layers []*mesh.Mesh, load int) {
	p.begin(s, view, &p.swath, &p.flights)
	p.paintGround()
	best, population := s.Shows()
	// Sites that are missed lie under the routes, which in a crowd they would bury.
	p.paintSites(&p.flights, best, scene.Missed)
	if population {
		p.paintPopulation(&p.flights)
	}
	p.paintFixedOrder(&p.flights)
	if best {
		p.paintSwath(&p.swath)
		p.paintBest(&p.flights)
	}
	p.paintOverlays(&p.flights)
	p.paintSites(&p.flights, best, scene.Seen)
	p.paintSites(&p.flights, best, scene.Overflown)
	p.paintMarks(&p.flights)
	return []*mesh.Mesh{&p.ground.sea, &p.swath, &p.ground.lines, &p.flights}, len(p.swath.Vertices) + len(p.flights.Vertices)
}

// Handles returns the top layer, which is small and follows the pointer.
func (p *Painter) Handles(s *scene.Scene, view camera.Camera) *mesh.Mesh {
	p.begin(s, view, &p.cursor)
	p.paintEnds(&p.cursor)
	p.paintPointed(&p.cursor)
	return &p.cursor
}

// stroke draws a path, which may have gaps.
func (p *Painter) stroke(m *mesh.Mesh, path []flight.Segment, pen mesh.Pen) {
	points, end := p.points[:0], flight.Point{}
	for i := range path {
		segment := &path[i]
		if len(points) == 0 || segment.From != end {
			m.Line(points, pen)
			points = append(points[:0], p.view.ToScreen(segment.From))
		}
		end = segment.To
		if segment.Sweep != 0 {
			// A turn smaller than a pixel shows no differently as a corner.
			if segment.Length()*p.view.Scale*p.Ratio < 1 {
				continue
			}
			points = p.appendArc(points, segment, pen)
		}
		points = append(points, p.view.ToScreen(end))
	}
	m.Line(points, pen)
	p.points = points
}

// appendArc appends the points between an arc's ends, close enough that no corner shows.
func (p *Painter) appendArc(points []flight.Point, arc *flight.Segment, pen mesh.Pen) []flight.Point {
	const mostPieces = 256
	sag := 0.25 // device pixels between the arc and its chords
	if pen.Color[3] < 0.25 {
		sag = 0.55 // faint lines are many, and hide their corners
	}
	center := p.view.ToScreen(arc.Center)
	spoke := points[len(points)-1].Sub(center)
	reach := spoke.Norm() + pen.Width/2
	if !p.view.Shows(center, reach) {
		return points
	}
	pieces := min(mostPieces, math.Ceil(math.Abs(arc.Sweep)*math.Sqrt(reach*p.Ratio/(8*sag))))
	if pieces < 2 {
		return points
	}
	sin, cos := math.Sincos(-arc.Sweep / pieces) // y is down
	for range int(pieces) - 1 {
		spoke = flight.Point{X: spoke.X*cos - spoke.Y*sin, Y: spoke.X*sin + spoke.Y*cos}
		points = append(points, center.Add(spoke))
	}
	return points
}
