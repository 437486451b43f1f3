package paint

import (
	"math"

	"searchroute/game/internal/camera"
	"searchroute/game/internal/earth"
	"searchroute/game/internal/mesh"
	"searchroute/planner/flight"
	"searchroute/planner/geo"
)

// ground is the sea, the coasts and the grid, kept until its inputs change.
type ground struct {
	sea, lines mesh.Mesh
	from       groundInputs
}

type groundInputs struct {
	view       camera.Camera
	palette    Palette
	ratio      float64
	origin     geo.LatLon
	geographic bool
	world      *earth.World
}

func (p *Painter) paintGround() {
	inputs := groundInputs{view: p.view, palette: p.Palette, ratio: p.Ratio, world: p.scene.World}
	if origin := p.scene.Problem.Origin; origin != nil {
		inputs.origin, inputs.geographic = *origin, true
	}
	if inputs == p.ground.from {
		return
	}
	p.ground.from = inputs
	p.ground.sea.Reset(p.view.Size, p.Ratio)
	p.ground.lines.Reset(p.view.Size, p.Ratio)
	if !inputs.geographic {
		p.paintSquares(&p.ground.lines)
		return
	}
	for _, line := range earth.Graticule(inputs.origin, &p.view) {
		p.ground.lines.Line(line.Points, mesh.Pen{Color: p.Palette.Grid, Width: 1})
	}
	if opacity := CoastOpacity(p.view.Scale); inputs.world != nil && opacity > 0 {
		p.paintWorld(inputs.origin, opacity)
	}
}

// CoastOpacity fades the coasts out at scales, in pixels a metre, where their
// error of a kilometre or two would put sites on the wrong side.
func CoastOpacity(scale float64) float64 {
	const gone, whole = 25, 70 // metres a pixel
	return min(1, max(0, (1/scale-gone)/(whole-gone)))
}

func (p *Painter) paintWorld(origin geo.LatLon, opacity float64) {
	const finest = 1.5 // pixels between the points of a line
	world, bounds := p.scene.World, p.view.Bounds(2)
	for _, strip := range world.Sea(origin, &p.view, 1) {
		p.ground.sea.Rectangle(strip, p.Palette.Sea.Faded(opacity))
	}
	for _, line := range world.Lines(origin) {
		if !line.Box.Meets(bounds) || line.Box.Span()*p.view.Scale < finest {
			continue
		}
		points := p.points[:0]
		for i, point := range line.Points {
			at := p.view.ToScreen(point)
			if i == 0 || i == len(line.Points)-1 || at.Distance(points[len(points)-1]) > finest {
				points = append(points, at)
			}
		}
		pen := mesh.Pen{Color: p.Palette.Coast.Faded(opacity), Width: 1.2}
		if line.Border {
			pen.Color = p.Palette.Border.Faded(opacity)
		}
		p.ground.lines.Line(points, pen)
		p.points = points
	}
}

// paintSquares rules a plane scenario at a round spacing.
func (p *Painter) paintSquares(m *mesh.Mesh) {
	step := roundUp(64 / p.view.Scale)
	bounds := p.view.Bounds(0)
	first := p.view.ToScreen(flight.Point{X: math.Floor(bounds.Low.X/step) * step, Y: math.Ceil(bounds.High.Y/step) * step})
	// Whole device pixels keep the rules even.
	snap := func(v float64) float64 { return math.Floor(v*p.Ratio) / p.Ratio }
	width, size := max(1, math.Round(p.Ratio))/p.Ratio, p.view.Size
	for x := max(first.X, -size.X); x < size.X; x += step * p.view.Scale {
		m.Rectangle(camera.Box{Low: flight.Point{X: snap(x)}, High: flight.Point{X: snap(x) + width, Y: size.Y}}, p.Palette.Grid.Faded(0.6))
	}
	for y := max(first.Y, -size.Y); y < size.Y; y += step * p.view.Scale {
		m.Rectangle(camera.Box{Low: flight.Point{Y: snap(y)}, High: flight.Point{X: size.X, Y: snap(y) + width}}, p.Palette.Grid.Faded(0.6))
	}
}

// roundUp returns the next 1, 2 or 5 times a power of ten.
func roundUp(length float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(length)))
	for _, factor := range []float64{1, 2, 5} {
		if power*factor >= length {
			return power * factor
		}
	}
	return power * 10
}
