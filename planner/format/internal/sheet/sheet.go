// Package sheet holds a grid of text, and cuts it out of delimited files. Every
// list of sites, whatever its format, is understood from such a grid.
package sheet

import (
	"errors"
	"slices"
	"strings"
	"unicode"
)

const (
	// MaxRows leaves room beside 20,000 sites for titles and rows that are skipped.
	MaxRows = 25000
	// MaxColumns is as far as a row is looked at.
	MaxColumns = 500
	// SampleRows is how many rows it takes to see what a table is.
	SampleRows = 200
)

// ErrTooMany refuses a file by the limit that users know.
var ErrTooMany = errors.New("the file is past the limit of 20,000 sites")

// Sheet is a table without its empty rows.
type Sheet struct {
	Rows []Row
	// Unit is what a Row's Number counts: "line", "row" or "feature".
	Unit string
	// Shifty says that a stray separator can have moved a row's cells.
	Shifty bool
	// Unended says that the last row has no line end, as in a file that was cut off.
	Unended bool
}

// Row is a row of trimmed cells.
type Row struct {
	Number int
	Cells  []string
}

// Cell returns "" for a column that the row does not have.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Filled counts the cells that are not empty.
func (r Row) Filled() int {
	count := 0
	for _, cell := range r.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// Add appends a copy of a row, unless it is empty or only a ruled line.
func (s *Sheet) Add(number int, cells []string) {
	if slices.ContainsFunc(cells, func(cell string) bool { return strings.Trim(cell, "-=+:|_ ") != "" }) {
		s.Rows = append(s.Rows, Row{Number: number, Cells: slices.Clone(cells)})
	}
}

// Trim takes off the spaces and the invisible marks that come with copied text.
func Trim(cell string) string {
	return strings.TrimFunc(cell, func(c rune) bool {
		return c <= ' ' || c > unicode.MaxASCII && (unicode.IsSpace(c) || c >= '\u200b' && c <= '\u200f' || c >= '\u202a' && c <= '\u202e')
	})
}
