package columns

import (
	"slices"
	"strings"

	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/sheet"
)

// prose stands for a list in which each line has a position somewhere among its words.
const prose = "prose"

// Cut cuts a text into a table in the way that explains it best.
func Cut(text string) (*sheet.Sheet, error) {
	separators := []string{"\t", ";", ",", "|", sheet.Aligned, prose, sheet.Spaces}
	if first, rest, _ := strings.Cut(text, "\n"); len(first) <= 7 && strings.HasPrefix(strings.ToLower(strings.Trim(first, `"`)), "sep=") {
		if separator := strings.Trim(first, `"`)[4:]; len(separator) == 1 {
			text, separators = "\n"+rest, []string{separator}
		}
	}
	text = unwrap(text)
	best, bestScore, bestWidth := ",", 0, 0
	for _, separator := range separators {
		s, _ := split(text[:min(len(text), 1<<18)], separator, sheet.SampleRows)
		l, width := Detect(s), usualWidth(s)
		score := l.Score()
		if separator == prose {
			// It finds a position almost anywhere, so it must do much better than a separator.
			score, width = score%namedBonus*2/3, 0
		} else if width < 2 || separator == sheet.Spaces && !l.Named && (!isEven(l.sample) || 3*bestScore >= 2*score-3) {
			continue
		}
		if score > bestScore || bestScore == 0 && bestWidth < 2 && width > bestWidth && separator != sheet.Spaces {
			best, bestScore, bestWidth = separator, score, width
		}
		if score > namedBonus && l.look().rows == len(l.sample) {
			break
		}
	}
	if (best == prose || !strings.Contains(text, `"`)) && countFilled(text) > sheet.MaxRows {
		return nil, sheet.ErrTooMany
	}
	s, err := split(text, best, sheet.MaxRows+1)
	if len(s.Rows) > sheet.MaxRows {
		return nil, sheet.ErrTooMany
	}
	return s, err
}

// countFilled is a quick count, to refuse a huge list without cutting it up.
func countFilled(text string) (lines int) {
	for line := range strings.Lines(text) {
		if strings.ContainsAny(line, "0123456789") {
			lines++
		}
	}
	return lines
}

func split(text, separator string, limit int) (*sheet.Sheet, error) {
	if separator == prose {
		return splitProse(text, limit), nil
	}
	s, err := sheet.Split(text, separator, limit)
	if separator == sheet.Spaces {
		joinNames(s)
	}
	return s, err
}

// usualWidth is the width that a third of the rows reach; titles may be narrower.
func usualWidth(s *sheet.Sheet) int {
	widths := []int{0}
	for _, row := range s.Rows {
		widths = append(widths, len(row.Cells))
	}
	slices.Sort(widths)
	return widths[len(widths)*2/3]
}

func isEven(rows []sheet.Row) bool {
	width := 0
	for _, row := range rows {
		if countValues(row) >= 2 {
			if width != 0 && width != len(row.Cells) {
				return false
			}
			width = len(row.Cells)
		}
	}
	return true
}

// unwrap frees lines that a spreadsheet kept in its first column and saved in quotes.
func unwrap(text string) string {
	sample, _ := sheet.Split(text[:min(len(text), 1<<16)], ",", sheet.SampleRows)
	if !strings.Contains(text[:min(len(text), 1<<16)], "\n\"") || slices.ContainsFunc(sample.Rows, func(row sheet.Row) bool { return len(row.Cells) > 1 }) {
		return text
	}
	var lines strings.Builder
	for line := range strings.Lines(text) {
		if inner, found := strings.CutSuffix(strings.TrimSpace(line), `"`); found && strings.HasPrefix(inner, `"`) && !strings.Contains(strings.ReplaceAll(inner[1:], `""`, ""), `"`) {
			line = strings.ReplaceAll(inner[1:], `""`, `"`) + "\n"
		}
		lines.WriteString(line)
	}
	return lines.String()
}

// joinNames mends names that spaces have cut up, where they are a table's only words.
func joinNames(s *sheet.Sheet) {
	at := slices.IndexFunc(s.Rows, func(row sheet.Row) bool { return countValues(row) >= 2 })
	if at < 1 {
		return
	}
	l := newLayout(s.Rows[at-1], nil)
	l.name(Name, anyColumn)
	name, width := l.Column(Name), len(l.Header.Cells)
	for i, row := range s.Rows[at:] {
		if excess := len(row.Cells) - width; name >= 0 && excess > 0 && (name == width-1 || !hasLetter(row.Cells[len(row.Cells)-1])) && hasLetter(row.Cells[name]) {
			s.Rows[at+i].Cells = slices.Replace(row.Cells, name, name+excess+1, strings.Join(row.Cells[name:name+excess+1], " "))
		}
	}
}

// splitProse makes three cells of each line: the position, and what stands on each side of it.
func splitProse(text string, limit int) *sheet.Sheet {
	s, number := &sheet.Sheet{Unit: "line"}, 0
	for line := range strings.Lines(text) {
		if number++; len(s.Rows) == limit {
			break
		}
		words := strings.Fields(line[:min(len(line), 300)])
		from, to := findPlace(words)
		if from == to && len(words) <= 3 && headingOf(line).rank(Position) < noMatch {
			from, to = 0, len(words)
		}
		cells := []string{strings.Join(words[:from], " "), strings.Join(words[from:to], " "), strings.Join(words[to:], " ")}
		for i, cell := range cells {
			if cells[i] = sheet.Trim(strings.TrimRight(cell, ",;:")); i != 1 {
				cells[i] = strings.Trim(cells[i], " ,;:-–•")
			}
		}
		s.Add(number, cells)
	}
	return s
}

// findPlace returns the longest run of words that can only be a position; an
// empty run at the end if there is none.
func findPlace(words []string) (from, to int) {
	from, to = len(words), len(words)
	longest := 0
	for start, word := range words[:min(len(words), 20)] {
		if !strings.ContainsAny(word, "0123456789") && !isHemisphere(word) && rankIn("lat latitude lon long longitude point", strings.ToLower(strings.Trim(word, ".:="))) < 0 {
			continue
		}
		for end := min(len(words), start+10); end > start; end-- {
			text := strings.TrimRight(strings.Join(words[start:end], " "), ",;:")
			if len(text) <= longest {
				break
			}
			if place, err := coord.ParsePlace(text); err == nil && !place.Uneven && (place.Decimals > 0 || place.Form > coord.Angles || strings.Contains(text, "°")) {
				from, to, longest = start, end, len(text)
			}
		}
	}
	return from, to
}
