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
