// Package columns works out which column of a table is which, from its header
// or else from its values, and reads each row's position.
package columns

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"searchroute/planner/format/internal/sheet"
)

// None leaves the role that it is chosen for without a column.
const None = "none"

// Layout is how a table is understood.
type Layout struct {
	// Header has no Cells if the table has none.
	Header sheet.Row
	// Rows are those below the header.
	Rows  []sheet.Row
	Width int
	// Named says that the header or the user named the coordinates' columns.
	// Otherwise Lat is only the left one, and Lon the right.
	Named bool
	// Fixed says that the file's format, and no heading, puts the coordinates where they are.
	Fixed bool

	of       map[Role]int
	chosen   map[Role]bool
	headings []heading
	sample   []sheet.Row
	// sequels are the columns that go on with a coordinate's degrees, such as minutes and N or S.
	sequels map[Role][]int
}

// Column returns a role's column, or −1.
func (l *Layout) Column(role Role) int {
	if column, found := l.of[role]; found {
		return column
	}
	return -1
}

// Has reports whether a role has a column.
func (l *Layout) Has(role Role) bool { return l.Column(role) >= 0 }

// Chosen reports whether the user picked a role's column.
func (l *Layout) Chosen(role Role) bool { return l.chosen[role] }

// Label names a column for people.
func (l *Layout) Label(column int) string {
	if label := l.Header.Cell(column); label != "" {
		return label
	}
	return "column " + strconv.Itoa(column+1)
}

func (l *Layout) used(column int) bool {
	for role, taken := range l.of {
		if taken == column || slices.Contains(l.sequels[role], column) {
			return true
		}
	}
	return false
}

// Choose overrides detection. Each choice is a heading, a column's number
// counted from 1 (with or without #), or None.
func (l *Layout) Choose(choices map[string]string) error {
	picked := map[Role]int{}
	for _, name := range slices.Sorted(maps.Keys(choices)) {
		role := Role(name)
		if !slices.Contains(Roles, role) {
			return fmt.Errorf("%q is not a column's role; the roles are %s", name, strings.Trim(fmt.Sprint(Roles), "[]"))
		}
		column, err := l.find(choices[name])
		if err != nil {
			return err
		}
		picked[role], l.chosen[role] = column, true
	}
	for _, role := range Roles {
		if column, found := picked[role]; found {
			l.assign(role, column)
		}
	}
	l.findSequels()
	return nil
}

func (l *Layout) assign(role Role, column int) {
	if column < 0 {
		delete(l.of, role)
		return
	}
	coordinate := familyOf(role) != nil
	maps.DeleteFunc(l.of, func(other Role, taken int) bool {
		rival := coordinate && familyOf(other) != nil && !slices.Contains(familyOf(role), other)
		// One column may well be both the id and the name.
		return rival || taken == column && !l.chosen[other] && (coordinate || role == Weight && other == ID)
	})
	l.of[role], l.Named = column, l.Named || coordinate
}

// familyOf lists the roles that give a position together with this one.
func familyOf(role Role) []Role {
	switch role {
	case Lat, Lon:
		return []Role{Lat, Lon}
	case X, Y, Zone, Band:
		return []Role{X, Y, Zone, Band}
	case Position:
		return []Role{Position}
	}
	return nil
}

func (l *Layout) find(choice string) (int, error) {
	choice = strings.TrimSpace(choice)
	number, err := strconv.Atoi(strings.TrimPrefix(choice, "#"))
	numbered := err == nil && number >= 1 && number <= l.Width
	if column := slices.IndexFunc(l.Header.Cells, func(cell string) bool { return strings.EqualFold(cell, choice) }); column >= 0 && (!numbered || choice[0] != '#') {
		return column, nil
	}
	if numbered {
		return number - 1, nil
	}
	if strings.EqualFold(choice, None) {
		return -1, nil
	}
	labels := make([]string, min(l.Width, 30))
	for column := range labels {
		labels[column] = fmt.Sprintf("%.40q", l.Label(column))
	}
	return 0, fmt.Errorf("there is no column %q; there are %s", choice, strings.Join(labels, ", "))
}

// Incomplete says what the layout lacks to give positions.
func (l *Layout) Incomplete() error {
	for _, pair := range [][2]Role{{Lat, Lon}, {Lon, Lat}, {X, Y}, {Y, X}} {
		if l.Has(pair[0]) && !l.Has(pair[1]) {
			return fmt.Errorf("the %s is in %.40q, but no column holds the %s", pair[0].word(), l.Label(l.of[pair[0]]), pair[1].word())
		}
	}
	if !l.Has(Lat) && !l.Has(X) && !l.Has(Position) {
		return errors.New("no column with coordinates was found; name them latitude and longitude, x and y, or position")
	}
	return nil
}

func (r Role) word() string {
	switch r {
	case Lat:
		return "latitude"
	case Lon:
		return "longitude"
	}
	return string(r)
}

// Rivals lists the other columns whose heading also names a role that was left to detection.
func (l *Layout) Rivals(role Role) []string {
	var labels []string
	for column, h := range l.headings {
		if (l.Has(role) || role == Weight) && !l.chosen[role] && (!l.Fixed || role == Weight) && !l.used(column) && h.rank(role) < noMatch {
			labels = append(labels, l.Label(column))
		}
	}
	return labels
}

// IsHeader reports whether a later row is a header again, as where files were
// joined, and whether its columns are the same.
func (l *Layout) IsHeader(row sheet.Row) (header, same bool) {
	if slices.EqualFunc(row.Cells, l.Header.Cells, strings.EqualFold) {
		return true, true
	}
	// This is asked of every row that fails, so the cheap tests come first.
	if l.Fixed || !slices.ContainsFunc(row.Cells, mayNameCoordinate) || !couldBeHeader(row) {
		return false, false
	}
	other := newLayout(row, nil)
	other.nameCoordinates()
	if !other.Named {
		return false, false
	}
	other.nameTheRest()
	return true, maps.Equal(other.of, l.of)
}

func mayNameCoordinate(cell string) bool {
	return cell != "" && len(cell) < 40 && headingOf(cell).has(latWords+" y north northing position coordinates wkt mgrs utm")
}
