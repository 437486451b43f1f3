package routing

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"searchroute/planner/flight"
)

// PatternCount is how many orders a genome's four pattern bits choose among.
const PatternCount = 16

const stripCounts = 7

// Pattern is one way through all of a field's sites. The route through some of
// them keeps this order and leaves out the rest.
type Pattern struct {
	Name  string
	Order []int32
}

// Patterns returns the Sierpinski curve, the Hilbert curve, and seven numbers of
// strips in two orientations (§4.3), each leading from the start to the finish.
func (f Field) Patterns() []Pattern {
	square := f.unitSquare()
	hilberts := append(mirrorImages(hilbert), mirrorImages(transposed(hilbert))...)
	patterns := []Pattern{
		{"Sierpinski curve", f.cutOpen(sortBy(square, sierpinski))},
		{"Hilbert curve", f.bestAimed(square, hilberts)},
	}
	for _, count := range stripNumbers(len(square)) {
		name := fmt.Sprintf("%d strips", count)
		if count == 1 {
			name = "1 strip"
		}
		patterns = append(patterns,
			Pattern{name + " along", f.bestAimed(square, mirrorImages(strips(count)))},
			Pattern{name + " across", f.bestAimed(square, mirrorImages(transposed(strips(count))))})
	}
	return patterns
}

// stripNumbers rise from one strip, which orders sites in a line, to somewhat
// more than the √(N/3) that suits a visit to every site.
func stripNumbers(sites int) (counts [stripCounts]int) {
	most := 1.25 * math.Sqrt(float64(sites)/3)
	for i := range counts {
		counts[i] = max(i+1, int(math.Round(1+(most-1)*float64(i)/(stripCounts-1))))
	}
	return counts
}

func sortBy(square []flight.Point, order ordering) []int32 {
	sites, places := make([]int32, len(square)), make([]float64, len(square))
	for i, p := range square {
		sites[i], places[i] = int32(i), order(p)
	}
	slices.SortFunc(sites, func(a, b int32) int { return cmp.Or(cmp.Compare(places[a], places[b]), cmp.Compare(a, b)) })
	return sites
}

// bestAimed sorts by the variant whose ends lie nearest the start and the finish.
func (f Field) bestAimed(square []flight.Point, variants []ordering) []int32 {
	if len(square) == 0 {
		return nil
	}
	best, shortest := variants[0], math.Inf(1)
	for _, variant := range variants {
		var first, last int32
		low, high := math.Inf(1), math.Inf(-1)
		for i, p := range square {
			place := variant(p)
			if place < low {
				first, low = int32(i), place
			}
			if place >= high {
				last, high = int32(i), place
			}
		}
		if length := f.approach(first, last); shorter(length, shortest) {
			best, shortest = variant, length
		}
	}
	return sortBy(square, best)
}

// cutOpen turns a closed tour into the shortest flight that follows it.
func (f Field) cutOpen(tour []int32) []int32 {
	cut, backwards, shortest := 0, false, math.Inf(1)
	for i, after := range tour {
		before := tour[(i+len(tour)-1)%len(tour)]
		saved := f.Sites[before].Distance(f.Sites[after])
		if length := f.approach(after, before) - saved; shorter(length, shortest) {
			cut, backwards, shortest = i, false, length
		}
		if length := f.approach(before, after) - saved; shorter(length, shortest) {
			cut, backwards, shortest = i, true, length
		}
	}
	order := slices.Concat(tour[cut:], tour[:cut])
	if backwards {
		slices.Reverse(order)
	}
	return order
}
