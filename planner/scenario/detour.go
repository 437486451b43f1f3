package scenario

import (
	"cmp"
	"math"
	"slices"
)

// Detour estimates how much longer the route would be with a visit to a site
// that it skips. It flies the few most promising places in the order, and
// leaves the rest of the route as it is.
func (p *Problem) Detour(r Route, site int) float64 {
	const placesFlown = 4
	places, added := make([]int, len(r.Visits)+1), make([]float64, len(r.Visits)+1)
	from, via := p.Start.At, p.Points[site]
	for place := range places {
		to, _ := p.legEnd(r, place)
		places[place] = place
		added[place] = from.Distance(via) + via.Distance(to.At) - from.Distance(to.At)
		from = to.At
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(added[a], added[b]) })

	shortest := math.Inf(1)
	for _, place := range places[:min(placesFlown, len(places))] {
		longer := Route{Visits: slices.Insert(slices.Clone(r.Visits), place, site)}
		if len(r.Headings) == 0 {
			shortest = min(shortest, p.Length(longer))
			continue
		}
		longer.Headings = slices.Insert(slices.Clone(r.Headings), place+1, 0)
		for step := range 16 {
			longer.Headings[place+1] = float64(step) * math.Pi / 8
			shortest = min(shortest, p.Length(longer))
		}
	}
	return max(0, shortest-p.Length(r))
}
