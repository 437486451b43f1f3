package mesh

import (
	"math"
	"testing"

	"searchroute/planner/flight"
)

// ink adds up, in device pixels, what Shader would put on a screen of 100 by 100.
func ink(m *Mesh) float64 {
	total := 0.0
	for i := 0; i < len(m.Indices); i += 3 {
		var at, offset [3]flight.Point
		var v Vertex
		for corner := range at {
			v = m.Vertices[m.Indices[i+corner]]
			at[corner] = flight.Point{X: float64(v.DstX), Y: float64(v.DstY)}
			offset[corner] = flight.Point{X: float64(v.Custom0), Y: float64(v.Custom1)}
		}
		for pixel := range 100 * 100 {
			p := flight.Point{X: float64(pixel%100) + 0.5001, Y: float64(pixel/100) + 0.5003}
			inside, local := true, flight.Point{}
			for corner := range at {
				next, last := at[(corner+1)%3], at[(corner+2)%3]
				weight := next.Sub(p).Cross(last.Sub(p)) / at[1].Sub(at[0]).Cross(at[2].Sub(at[0]))
				inside, local = inside && weight > 0, local.Add(offset[corner].Scale(weight))
			}
			if distance := local.Norm(); inside {
				total += float64(v.ColorA) * max(0, min(1, float64(v.Custom2)-distance, distance-float64(v.Custom3)))
			}
		}
	}
	return total
}

func TestShapesCoverTheirArea(t *testing.T) {
	black, middle := Color{3: 1}, flight.Point{X: 25, Y: 25}
	across := []flight.Point{{X: -1e12, Y: 20.2}, {X: 1e12, Y: 20.2}}
	for name, c := range map[string]struct {
		draw func(*Mesh)
		area float64 // in CSS pixels
	}{
		"disc":     {func(m *Mesh) { m.Disc(middle, 10, black) }, math.Pi * 100},
		"ring":     {func(m *Mesh) { m.Ring(middle, 10, 2, black) }, math.Pi * (100 - 64)},
		"endless":  {func(m *Mesh) { m.Line(across, Pen{Color: black, Width: 3}) }, 150},
		"hairline": {func(m *Mesh) { m.Line(across, Pen{Color: black, Width: 0.2}) }, 10},
		"dashed":   {func(m *Mesh) { m.Line(across, Pen{Color: black, Width: 2, Dash: 5}) }, 50},
		"bend": {func(m *Mesh) {
			m.Line([]flight.Point{{X: 5, Y: 5}, {X: 25, Y: 5}, {X: 41, Y: 17}}, Pen{Color: black, Width: 4})
		}, 160},
		"out of view": {func(m *Mesh) { m.Line([]flight.Point{{X: -9, Y: 5}, {X: -9, Y: 45}}, Pen{Color: black, Width: 4}) }, 0},
	} {
		var m Mesh
		m.Reset(flight.Point{X: 50, Y: 50}, 2)
		c.draw(&m)
		if got := ink(&m) / 4; math.Abs(got-c.area) > 0.015*c.area {
			t.Errorf("%s covers %.1f; want %.1f", name, got, c.area)
		}
	}
}
