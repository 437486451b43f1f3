package number

import "math"

// Style is what a table's numbers show of the way that it writes them.
type Style struct {
	// Mark is the decimal mark, if the user has named it.
	Mark                         byte
	point, comma                 bool // seen as decimal marks
	commasInGroups, dotsInGroups bool
}

// Observe learns from a cell. One that is known to be small, such as a
// latitude, cannot have a thousands separator.
func (s *Style) Observe(text string, small bool) {
	n, err := Parse(text)
	if err != nil || n.Doubtful && !small {
		return
	}
	s.point = s.point || n.Mark == '.'
	s.comma = s.comma || n.Mark == ','
	s.commasInGroups = s.commasInGroups || n.Grouped && n.Mark == '.'
	s.dotsInGroups = s.dotsInGroups || n.Grouped && n.Mark == ','
}

// Value reads a number in this style. Where the table does not settle a
// spelling such as 1,234, sure is false and the point is taken as the decimal mark.
func (s *Style) Value(n Number) (value float64, sure bool) {
	if !n.Doubtful {
		return n.Value, true
	}
	mark, sure := s.Mark, true
	switch {
	case mark != 0:
	case s.commasInGroups && !s.comma:
		mark = '.'
	case !s.point && (s.dotsInGroups || s.comma && n.Mark == ','):
		mark = ','
	default:
		mark, sure = '.', n.Mark == '.' && (s.point || !s.comma)
	}
	if mark == n.Mark {
		return n.Value, sure
	}
	return math.Round(n.Value * 1000), sure
}
