package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"searchroute/planner/format/internal/archive"
	"searchroute/planner/format/internal/columns"
	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/format/internal/xlsx"
)

func (r *reader) readWorkbook(a *archive.Archive) error {
	r.Kind = "Excel workbook"
	book, err := xlsx.Open(a)
	if err != nil {
		return err
	}
	var names []string
	for _, tab := range book.Sheets {
		names = append(names, tab.Name)
	}
	at, err := r.chooseSheet(book, names)
	if err != nil {
		return err
	}
	s, hidden, err := book.Read(book.Sheets[at], sheet.MaxRows+1)
	if err != nil {
		return err
	}
	if len(s.Rows) > sheet.MaxRows {
		return sheet.ErrTooMany
	}
	if hidden > 0 {
		r.warn("rows that are hidden or filtered out are read too; the sheet has %d", hidden)
	}
	err = r.readSites(s, columns.Detect(s))
	if r.Table != nil {
		r.Table.Sheets, r.Table.Sheet = names, names[at]
	}
	return err
}

// chooseSheet takes the user's, else the first whose header names coordinates,
// else the one whose values look most like them.
func (r *reader) chooseSheet(book *xlsx.Workbook, names []string) (int, error) {
	if wanted := r.options.Sheet; wanted != "" {
		if at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) }); at >= 0 {
			return at, nil
		}
		if number, err := strconv.Atoi(wanted); err == nil && number >= 1 && number <= len(names) {
			return number - 1, nil
		}
		return 0, fmt.Errorf("there is no sheet %s; there are %s", quote(wanted), listOf(names))
	}
	if len(names) == 1 {
		return 0, nil
	}
	var named []string
	best, bestScore := 0, 0
	for at, tab := range book.Sheets[:min(len(names), 50)] {
		s, _, err := book.Read(tab, sheet.SampleRows)
		if err != nil {
			return 0, err
		}
		layout := columns.Detect(s)
		score := layout.Score()
		if len(named) == 0 && score > bestScore {
			best, bestScore = at, score
		}
		if layout.Named && score > 1 {
			named = append(named, tab.Name)
		}
	}
	if len(named) > 1 {
		r.warn("only the sheet %s was read; there are also coordinates in %s", quote(named[0]), listOf(named[1:]))
	}
	return best, nil
}
