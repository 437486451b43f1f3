package columns

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/number"
	"searchroute/planner/format/internal/sheet"
)

// titleRows is how far down a header is looked for.
const titleRows = 100

// Detect finds a table's header and the role of each column.
func Detect(s *sheet.Sheet) *Layout {
	var best *Layout
	for i, row := range s.Rows[:min(len(s.Rows), titleRows)] {
		if !couldBeHeader(row) {
			continue
		}
		l := newLayout(joinSubheader(row, s.Rows[i+1:]))
		if l.nameCoordinates(); l.Named {
			// A title may speak of latitude and longitude too, but the header is nearer the data.
			if best = l; len(l.sample) > 0 && l.quality(l.sample[0]) > 0 {
				break
			}
		}
		if best != nil && best.anyReadable(best.sample[:min(len(best.sample), i+2-len(s.Rows)+len(best.Rows))]) {
			break
		}
	}
	if best == nil {
		best = newLayout(splitAtValues(s.Rows))
		best.nameCoordinates()
	}
	best.nameTheRest()
	best.guessFromValues()
	return best
}

// Fixed is the layout of items whose first two columns are their coordinates.
func Fixed(s *sheet.Sheet) *Layout {
	l := newLayout(s.Rows[0], s.Rows[1:])
	l.of[Lat], l.of[Lon], l.Named, l.Fixed = 0, 1, true, true
	if l.headings[0].rank(Lon) < noMatch {
		l.of[Lat], l.of[Lon] = 1, 0
	}
	l.nameTheRest()
	return l
}

func newLayout(header sheet.Row, rows []sheet.Row) *Layout {
	l := &Layout{Header: header, Rows: rows, sample: rows[:min(len(rows), sheet.SampleRows)], of: map[Role]int{}, chosen: map[Role]bool{}}
	if l.numberedByR() {
		l.Header.Cells = append([]string{""}, header.Cells...)
	}
	l.Width = len(l.Header.Cells)
	for _, row := range l.sample {
		l.Width = max(l.Width, len(row.Cells))
	}
	for _, cell := range l.Header.Cells {
		l.headings = append(l.headings, headingOf(cell))
	}
	return l
}

// numberedByR spots R's write.table, whose header leaves out the column of row numbers.
func (l *Layout) numberedByR() bool {
	for i, row := range l.sample {
		if len(row.Cells) != max(1, len(l.Header.Cells))+1 || row.Cells[0] != strconv.Itoa(i+1) || row.Cells[len(row.Cells)-1] == "" {
			return false
		}
	}
	if len(l.sample) < 2 {
		return false
	}
	// Under a heading that they could belong to, the numbers are in place, and the last column has no heading.
	first := headingOf(l.Header.Cell(0))
	return first.rank(Lat) < noMatch || first.rank(Lon) < noMatch || len(first) > 0 && first.rank(ID) == noMatch && !number.Is(l.sample[0].Cells[1])
}

func countValues(row sheet.Row) int {
	count := 0
	for _, cell := range row.Cells {
		if !strings.ContainsFunc(cell, unicode.IsDigit) {
			continue
		}
		if _, err := coord.ParseAngle(cell); err == nil && !headingOf(cell).has(angleWords) || isPlace(cell) {
			count++
		}
	}
	return count
}

func isPlace(cell string) bool {
	_, err := coord.ParsePlace(cell)
	return err == nil
}

// couldBeHeader allows a few numbers, such as years, among many words.
func couldBeHeader(row sheet.Row) bool { return 3*countValues(row) < row.Filled() }

// splitAtValues takes a row of words just above the first row of values for the header.
func splitAtValues(rows []sheet.Row) (header sheet.Row, body []sheet.Row) {
	first := slices.IndexFunc(rows[:min(len(rows), titleRows)], func(row sheet.Row) bool {
		return countValues(row) >= 2 || slices.ContainsFunc(row.Cells, isPlace)
	})
	if first < 0 && len(rows) > 1 {
		first = 1
	}
	if first > 0 && countValues(rows[first-1]) == 0 && rows[first-1].Filled() >= rows[first].Filled()-1 && rows[first-1].Filled() >= min(2, rows[first].Filled()) {
		return rows[first-1], rows[first:]
	}
	return sheet.Row{}, rows
}

// joinSubheader merges a second row of headings, as under a "Latitude" that spans Deg, Min and Sec.
func joinSubheader(header sheet.Row, below []sheet.Row) (sheet.Row, []sheet.Row) {
	if len(below) == 0 || countValues(below[0]) > 0 || header.Filled() < 2 ||
		!slices.ContainsFunc(below[0].Cells, func(cell string) bool { return headingOf(cell).isSequel() && len(headingOf(cell)) == 1 }) {
		return header, below
	}
	joined := sheet.Row{Number: header.Number}
	for column := range max(len(header.Cells), len(below[0].Cells)) {
		joined.Cells = append(joined.Cells, strings.TrimSpace(header.Cell(column)+" "+below[0].Cell(column)))
	}
	return joined, below[1:]
}

// name gives a role the free column whose heading fits best and whose values suit it.
func (l *Layout) name(role Role, suits func(column int) bool) {
	best := noMatch
	for column, h := range l.headings {
		if rank := h.rank(role); rank < best && !l.used(column) && suits(column) {
			best, l.of[role] = rank, column
		}
	}
}

func anyColumn(int) bool { return true }

// some suits the columns in which some value passes a test.
func (l *Layout) some(test func(cell string) bool) func(int) bool {
	return func(column int) bool {
		return slices.ContainsFunc(l.sample, func(row sheet.Row) bool { return test(row.Cell(column)) })
	}
}

func (l *Layout) anyReadable(rows []sheet.Row) bool {
	return slices.ContainsFunc(rows, func(row sheet.Row) bool { return l.quality(row) > 0 })
}

// nameCoordinates takes the first way of giving positions that the header names
// and the rows fill in; failing that, what the header names at all.
func (l *Layout) nameCoordinates() {
	fallback := map[Role]int{}
	for _, roles := range [][]Role{{Lat, Lon}, {Position}, {X, Y}} {
		l.of = map[Role]int{}
		for _, role := range roles {
			if l.name(role, l.some(holds(role))); !l.Has(role) && role != Position {
				l.name(role, anyColumn)
			}
		}
		complete := len(l.of) == len(roles)
		if complete && l.Has(X) {
			l.nameZone()
		}
		if l.findSequels(); complete && l.anyReadable(l.sample) {
			l.Named = true
			return
		}
		if !l.Named && (complete || l.Has(Lat) || l.Has(Lon)) {
			fallback, l.Named = l.of, complete
		}
	}
	if l.of = fallback; len(fallback) == 0 {
		l.nameByCompass()
	}
	l.findSequels()
}

// nameByCompass takes the headings "N" and "W", of which the second is otherwise a weight.
func (l *Layout) nameByCompass() {
	headed := func(words string) int {
		return slices.IndexFunc(l.headings, func(h heading) bool { return len(h) == 1 && h.has(words) })
	}
	if lat, lon := headed("n north s south"), headed("w west"); lat >= 0 && lon >= 0 {
		l.of[Lat], l.of[Lon], l.Named = lat, lon, true
	}
}

func holds(role Role) func(string) bool {
	if role == Position {
		return isPlace
	}
	return func(cell string) bool {
		_, err := coord.ParseAngle(cell)
		return err == nil || number.Is(coord.TrimUnit(cell))
	}
}

func (l *Layout) nameTheRest() {
	l.name(Weight, func(column int) bool { return l.headings[column].rank(Weight) == 0 || l.some(isWeight)(column) })
	l.name(ID, func(column int) bool {
		distinct, filled := l.variety(column)
		// A repeat in a column named just "id" is for the user to hear of, unless a GIS tool has left it all 0.
		plainly := slices.Equal(l.headings[column], heading{"id"}) && (distinct > 1 || l.some(func(cell string) bool { return cell != "0" })(column))
		return filled > 0 && (distinct == filled || plainly)
	})
	l.name(Name, l.some(func(cell string) bool { return cell != "" }))
	l.name(Required, anyColumn)
	l.name(Purpose, anyColumn)
}

func (l *Layout) variety(column int) (distinct, filled int) {
	seen := map[string]bool{}
	for _, row := range l.Rows {
		if cell := row.Cell(column); cell != "" {
			seen[cell] = true
			filled++
		}
	}
	return len(seen), filled
}

func isWeight(cell string) bool { return number.Is(cell) || WordWeight(cell) > 0 }

// WordWeight gives low, medium and high the weights 1, 2 and 3, and any other text 0.
func WordWeight(cell string) float64 {
	return float64(1 + slices.IndexFunc([]string{"low", "medium", "high"}, func(word string) bool { return strings.EqualFold(word, cell) }))
}
