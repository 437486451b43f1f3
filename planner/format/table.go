package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"searchroute/planner/format/internal/columns"
	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/number"
	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/scenario"
)

// entry is a row on its way to being a site.
type entry struct {
	row   sheet.Row
	place coord.Place
	site  scenario.Site
	// fault is why the row is skipped.
	fault error
	// purpose is start or finish for a row that is one of those and not a site.
	purpose string
}

// table is a list of sites being read, whatever format it came in.
type table struct {
	*reader
	sheet   *sheet.Sheet
	layout  *columns.Layout
	numbers columns.Numbers
	entries []entry
	// axes is what the two coordinates have turned out to be.
	axes string
}

// readRecords reads items whose format fixes where their coordinates are.
func (r *reader) readRecords(records *sheet.Records) error {
	if records.Len() == 0 {
		return r.noSites()
	}
	return r.readSites(&records.Sheet, columns.Fixed(&records.Sheet))
}

func (r *reader) readSites(s *sheet.Sheet, layout *columns.Layout) error {
	t := &table{reader: r, sheet: s, layout: layout}
	err := t.read()
	if errors.Is(err, sheet.ErrTooMany) {
		return err
	}
	r.Table = t.preview()
	r.Table.Encoding = r.encoding
	if r.Lacks = []string{"start", "budget"}; r.started {
		r.Lacks = r.Lacks[1:]
	}
	return err
}

func (t *table) read() error {
	if err := t.applyOptions(); err != nil {
		return err
	}
	t.layout.Observe(&t.numbers)
	t.readPlaces()
	t.settleZones()
	t.settleAxes()
	t.readAttributes()
	t.askDecimal()
	t.giveIDs()
	if err := t.collect(); err != nil {
		return err
	}
	t.warnOfColumns()
	t.warnOfStrays()
	return nil
}

func (t *table) applyOptions() (err error) {
	if err = t.layout.Choose(t.options.Columns); err != nil {
		return err
	}
	if t.options.UTMZone != "" {
		if t.numbers.Zone, err = coord.ParseZone(t.options.UTMZone); err != nil {
			return fmt.Errorf("%s %w", quote(t.options.UTMZone), err)
		}
	}
	t.numbers.Mark = map[string]byte{"point": '.', "comma": ','}[t.options.Decimal]
	return t.layout.Incomplete()
}

func (t *table) readPlaces() {
	var ended error
	t.entries = make([]entry, len(t.layout.Rows))
	for i, row := range t.layout.Rows {
		e := &t.entries[i]
		if e.row, e.fault = row, ended; ended != nil {
			continue
		}
		if e.fault = t.damage(i); e.fault != nil {
			continue
		}
		if e.place, e.fault = t.layout.Place(row, &t.numbers); e.fault == nil || row.Filled() < 2 {
			continue
		}
		if header, same := t.layout.IsHeader(row); same {
			e.fault = errors.New("it repeats the header")
		} else if header {
			ended = fmt.Errorf("a second table, with other columns, starts on %s", t.where(row))
			e.fault = ended
		}
	}
}

// damage finds what makes a row's cells unsafe to read by their places.
func (t *table) damage(index int) error {
	rows, width := t.layout.Rows, len(t.layout.Header.Cells)
	cells := rows[index].Cells
	if width == 0 {
		width = min(len(rows[0].Cells), len(rows[len(rows)/2].Cells))
	}
	switch first := rows[index].Cell(0); {
	case t.Kind == "table" && isComment(first):
		return errors.New("it is a comment")
	case !t.layout.Fixed && index > 1 && index >= len(rows)-3 && isSummary(first):
		return errors.New("it sums up the rows above")
	case t.sheet.Shifty && len(cells) > width && t.layout.Header.Cells != nil && slices.ContainsFunc(cells[width:], number.Is):
		return fmt.Errorf("it has %d values under %d headings; a name or a number with the separator in it needs quotes", len(cells), width)
	case t.sheet.Unended && index == len(rows)-1 && index > 0 && len(cells) < min(width, len(rows[index-1].Cells)) && t.layout.StopsInPosition():
		return errors.New("it stops short, as in a file that is cut off")
	}
	return nil
}

// isComment leaves "#12" to be a name.
func isComment(cell string) bool {
	rest, marked := strings.CutPrefix(cell, "#")
	return marked && strings.IndexAny(strings.TrimSpace(rest), "0123456789") != 0 || strings.HasPrefix(cell, "//")
}

func isSummary(cell string) bool {
	return slices.Contains([]string{"total", "totals", "grand total", "sum", "summe", "gesamt", "mean", "average"}, strings.TrimSuffix(strings.ToLower(cell), ":"))
}

func (t *table) where(row sheet.Row) string { return fmt.Sprintf("%s %d", t.sheet.Unit, row.Number) }

func (t *table) cell(e *entry, role columns.Role) string { return e.row.Cell(t.layout.Column(role)) }

// sound yields the entries that have no fault so far.
func (t *table) sound(yield func(*entry) bool) {
	for i := range t.entries {
		if t.entries[i].fault == nil && !yield(&t.entries[i]) {
			return
		}
	}
}

func (t *table) collect() error {
	s := t.Scenario
	s.Sites = make([]scenario.Site, 0, len(t.entries))
	for i := range t.entries {
		switch e := &t.entries[i]; {
		case e.fault != nil:
			name := t.cell(e, columns.Name)
			if name == "" {
				name = t.cell(e, columns.ID)
			}
			t.skip(t.sheet.Unit, e.row.Number, name, e.fault.Error())
		case e.purpose == start:
			s.Start, t.started = e.site.At, true
		case e.purpose == finish:
			s.Finish = &e.site.At
		default:
			s.Sites = append(s.Sites, e.site)
		}
	}
	if t.started && s.End() == s.Start {
		s.Finish = nil
	}
	switch {
	case len(s.Sites) > scenario.MaxSites:
		return sheet.ErrTooMany
	case len(s.Sites) == 0:
		return t.noSites()
	}
	return nil
}

func (r *reader) noSites() error {
	switch len(r.Skipped) {
	case 0:
		return errors.New("the file holds no sites")
	case 1:
		return fmt.Errorf("the file holds no usable site; %s: %s", r.Skipped[0].Item, r.Skipped[0].Reason)
	}
	return fmt.Errorf("the file holds no usable site; %d items were skipped, the first at %s: %s", len(r.Skipped), r.Skipped[0].Item, r.Skipped[0].Reason)
}
