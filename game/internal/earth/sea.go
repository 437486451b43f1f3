package earth

import (
	"math"
	"slices"

	"searchroute/game/internal/camera"
	"searchroute/planner/flight"
	"searchroute/planner/geo"
)

// Sea returns strips of the screen, each rowHeight high, that together cover
// the sea. The coastline hides their steps, and no polygon needs triangulating.
func (w *World) Sea(origin geo.LatLon, view *camera.Camera, rowHeight float64) []camera.Box {
	rows := make([][]float64, int(view.Size.Y/rowHeight)+1)
	bounds := view.Bounds(0)
	for _, line := range w.Lines(origin) {
		// A ring that is out of view crosses each row an even number of times on either side.
		if !line.Border && line.Box.Meets(bounds) {
			addCrossings(rows, line.Points, view, rowHeight)
		}
	}
	var strips []camera.Box
	for row, crossings := range rows {
		slices.Sort(crossings)
		top, left, sea := float64(row)*rowHeight, 0.0, !w.insideOut
		for _, x := range append(crossings, view.Size.X) {
			if x = min(max(x, 0), view.Size.X); sea && x > left {
				strips = append(strips, camera.Box{Low: flight.Point{X: left, Y: top}, High: flight.Point{X: x, Y: top + rowHeight}})
			}
			left, sea = x, !sea
		}
	}
	return strips
}

func addCrossings(rows [][]float64, ring []flight.Point, view *camera.Camera, rowHeight float64) {
	// rowBelow returns the first row whose middle is not above y.
	rowBelow := func(y float64) int {
		if y < 0 {
			return 0
		}
		if y > view.Size.Y+rowHeight {
			return len(rows)
		}
		return min(len(rows), int(math.Ceil(y/rowHeight-0.5)))
	}
	from := view.ToScreen(ring[len(ring)-1])
	fromRow := rowBelow(from.Y)
	for _, point := range ring {
		to := view.ToScreen(point)
		toRow := rowBelow(to.Y)
		for row := min(fromRow, toRow); row < max(fromRow, toRow); row++ {
			share := ((float64(row)+0.5)*rowHeight - from.Y) / (to.Y - from.Y)
			rows[row] = append(rows[row], from.X+share*(to.X-from.X))
		}
		from, fromRow = to, toRow
	}
}
