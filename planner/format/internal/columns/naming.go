package columns

import (
	"slices"
	"strings"

	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/number"
	"searchroute/planner/format/internal/sheet"
)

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
		distinct, filled := variety(l.Rows, column)
		// A repeat in a column named just "id" is for the user to hear of, unless a GIS tool has left it all 0.
		plainly := slices.Equal(l.headings[column], heading{"id"}) && (distinct > 1 || l.some(func(cell string) bool { return cell != "0" })(column))
		return filled > 0 && (distinct == filled || plainly)
	})
	l.name(Name, l.some(func(cell string) bool { return cell != "" }))
	l.name(Required, l.most(isYesOrNo))
	l.name(Purpose, anyColumn)
}

func variety(rows []sheet.Row, column int) (distinct, filled int) {
	seen := map[string]bool{}
	for _, row := range rows {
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

// YesOrNo reads a truth value, as spreadsheets in several languages write it. An empty cell is no.
func YesOrNo(cell string) (yes, known bool) {
	cell = strings.ToLower(cell)
	yes = rankIn("1 1.0 yes y true t x ✓ required ja oui si sí wahr vrai verdadero", cell) >= 0
	return yes, yes || cell == "" || rankIn("0 0.0 no n false f - optional nein non falsch faux falso", cell) >= 0
}

func isYesOrNo(cell string) bool {
	_, known := YesOrNo(cell)
	return known
}
