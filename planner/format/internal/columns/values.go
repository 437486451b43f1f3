package columns

import (
	"math"
	"strings"
	"unicode"

	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/number"
	"searchroute/planner/format/internal/sheet"
)

// guessFromValues fills in what the header has left open.
func (l *Layout) guessFromValues() {
	if !l.Named && !l.Has(Lat) && !l.Has(Lon) {
		l.guessCoordinates()
	}
	if l.Incomplete() != nil {
		return
	}
	first := min(l.coordinateColumn(0), l.coordinateColumn(1))
	var numeric []int
	for column := range l.Width {
		switch distinct, filled := variety(l.sample, column); {
		case l.used(column) || filled == 0:
		case !l.Has(Name) && l.most(hasLetter)(column) && 2*distinct > filled && (column < first || l.Header.Cells == nil):
			l.of[Name] = column
		case l.Header.Cells != nil || !l.most(number.Is)(column):
		case column == 0 && distinct == filled && l.most(isWhole)(column):
			l.of[ID] = column
		default:
			numeric = append(numeric, column)
		}
	}
	if len(numeric) == 1 && !l.Has(Weight) {
		l.of[Weight] = numeric[0]
	}
}

func hasLetter(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) }

func isWhole(cell string) bool { return cell != "" && strings.Trim(cell, "0123456789") == "" }

// most suits the columns in which most filled cells pass a test.
func (l *Layout) most(test func(cell string) bool) func(int) bool {
	return func(column int) bool {
		balance := 0
		for _, row := range l.sample {
			if cell := row.Cell(column); cell != "" && test(cell) {
				balance++
			} else if cell != "" {
				balance--
			}
		}
		return balance > 0
	}
}

// guessCoordinates tries each column alone and with its neighbour. The leftmost
// wins, unless a later one is written more like coordinates and is no more spread out.
func (l *Layout) guessCoordinates() {
	var best map[Role]int
	var bestLook look
	named := l.of
	for column := range min(l.Width, 40) {
		for _, trial := range l.trialsAt(column, named) {
			l.of = trial
			if l.Has(X) {
				l.guessZone()
			}
			l.findSequels()
			if seen := l.look(); (l.Has(Zone) || !l.Has(X)) && seen.beats(bestLook) {
				best, bestLook = trial, seen
			}
		}
	}
	l.of = named
	for role, column := range best {
		l.of[role] = column
	}
	l.findSequels()
}

func (l *Layout) trialsAt(column int, named map[Role]int) []map[Role]int {
	next := column + 1
	for letter := next; letter <= column+maxSequels; letter++ {
		if l.most(isHemisphere)(letter) {
			next = letter + 1
		}
		if next > letter || !l.most(isWholeAngle)(letter-1) {
			break
		}
	}
	free := func(column int) bool {
		for _, taken := range named {
			if taken == column {
				return false
			}
		}
		return true
	}
	switch {
	case !free(column):
		return nil
	case !free(next) || next >= l.Width:
		return []map[Role]int{{Position: column}}
	}
	return []map[Role]int{{X: column, Y: next}, {Lat: column, Lon: next}, {Position: column}}
}

// look sums up the positions that a layout gives.
type look struct {
	rows, quality int
	spread        float64
}

func (l *Layout) look() look {
	var seen look
	var first coord.Place
	for _, row := range l.sample {
		quality := l.quality(row)
		if quality == 0 {
			continue
		}
		place, _ := l.Place(row, &Numbers{})
		if seen.rows == 0 {
			first = place
		}
		seen.rows, seen.quality = seen.rows+1, max(seen.quality, quality)
		seen.spread = max(seen.spread, math.Abs(place.First-first.First)+math.Abs(place.Second-first.Second))
	}
	if !l.Has(Position) && l.counts(l.coordinateColumn(0)) && l.Width > 2 {
		seen.quality = 0
	}
	return seen
}

// counts reports a column that runs 1, 2, 3, …
func (l *Layout) counts(column int) bool {
	for i, row := range l.sample {
		if n, err := number.Parse(row.Cell(column)); err != nil || n.Value != float64(i+1) {
			return false
		}
	}
	return len(l.sample) > 1
}

func (k look) beats(other look) bool {
	switch {
	case k.rows == 0 || 2*k.rows <= other.rows:
		return false
	case 2*other.rows <= k.rows:
		return true
	}
	return k.quality >= 2*other.quality && k.quality > 0 || k.quality > other.quality && k.spread <= other.spread
}

// quality says how much like a position a row's is; 0 if it has none.
func (l *Layout) quality(row sheet.Row) int {
	place, err := l.Place(row, &Numbers{})
	switch {
	case err != nil, place.Form == coord.Certain && (math.Abs(place.First) > 90 || math.Abs(place.Second) > 360):
		return 0
	case place.Form != coord.Bare && place.Form != coord.Angles:
		return 12
	case place.Uneven && !l.Has(Position):
		return 1
	}
	return 1 + min(place.Decimals, 5) + int(place.Form)
}

// namedBonus puts any header that works above any guess.
const namedBonus = 100 * sheet.SampleRows

// Score says how well the layout explains its table, to choose between ways of cutting a text.
func (l *Layout) Score() int {
	score := 0
	if l.Incomplete() != nil {
		return 0
	}
	for _, row := range l.sample {
		score += 2 * l.quality(row)
	}
	switch {
	case !l.Named:
		return score
	case score == 0:
		return 1
	}
	return score + namedBonus
}
