package columns

import (
	"math"
	"slices"
	"strings"

	"searchroute/planner/format/internal/number"
)

// maxSequels is for minutes, seconds and a hemisphere.
const maxSequels = 3

// Sequels returns the columns that go on with a coordinate's degrees.
func (l *Layout) Sequels(role Role) []int { return l.sequels[role] }

// findSequels gathers the minutes, seconds and hemisphere letters that have columns of their own.
func (l *Layout) findSequels() {
	l.sequels = map[Role][]int{}
	if !l.Has(Lat) || !l.Has(Lon) {
		return
	}
	roles := l.coordinateRoles()
	// With no header to go by, the right coordinate is no wider than the left.
	reach := maxSequels
	if l.Header.Cells == nil {
		reach = min(reach, l.of[roles[1]]-l.of[roles[0]]-1)
	}
	for _, role := range roles {
		if l.sequels[role] = l.namedSequels(role); len(l.sequels[role]) > 0 {
			continue
		}
		column := l.of[role]
		before := column - 1
		lettered := !l.used(before) && l.most(isHemisphere)(before) && l.isSequel(before)
		if lettered {
			l.sequels[role] = []int{before}
		}
		for next := column + 1; len(l.sequels[role]) < reach && next < l.Width && !l.used(next) && l.isSequel(next); next++ {
			letters := !lettered && l.most(isHemisphere)(next)
			if letters || l.most(isWholeAngle)(next-1) && l.most(number.Is)(next) {
				l.sequels[role] = append(l.sequels[role], next)
			}
			if letters || !l.used(next) {
				break
			}
		}
	}
}

// namedSequels finds "Lat min" and "Lat sec" where they do not follow "Lat deg".
func (l *Layout) namedSequels(role Role) (found []int) {
	own := map[Role]string{Lat: latWords, Lon: lonWords}[role]
	for _, words := range []string{minuteWords, secondWords, sideWords} {
		column := slices.IndexFunc(l.headings, func(h heading) bool { return h.isSequel() && h.has(own) && h.has(words) })
		if column >= 0 && !l.used(column) && (words == sideWords || l.most(isWholeAngle)(l.of[role])) {
			found = append(found, column)
		}
	}
	if len(found) > 0 && found[0] == l.of[role]+1 {
		return nil
	}
	return found
}

func isWholeAngle(cell string) bool {
	n, err := number.Parse(strings.Trim(cell, "NSEW°' "))
	return err == nil && n.Value == math.Trunc(n.Value)
}

func isHemisphere(cell string) bool {
	return len(cell) <= 5 && rankIn("n s e w north south east west", strings.ToLower(cell)) >= 0
}

// isSequel also takes a heading that is absent, or only letters such as "M" or "N/S".
func (l *Layout) isSequel(column int) bool {
	if column >= len(l.headings) {
		return true
	}
	h := l.headings[column]
	return h.isSequel() || len(h) == 0 || len(h) <= 3 && rankIn("m s n e w h", h[len(h)-1]) >= 0 && (len(h[0]) == 1 || h.has(angleWords))
}
