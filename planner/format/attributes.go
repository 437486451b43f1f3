package format

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"searchroute/planner/format/internal/columns"
	"searchroute/planner/format/internal/number"
	"searchroute/planner/format/internal/sheet"
)

const wordWeights = "the weights low, medium and high count as 1, 2 and 3"

// readAttributes reads all that a row says beyond its position and its id.
func (t *table) readAttributes() {
	var unweighted []*entry
	worded, given := false, map[string]bool{}
	for e := range t.sound {
		e.site.Name = strings.Join(strings.Fields(t.cell(e, columns.Name)), " ")
		if purpose := purposeOf(t.cell(e, columns.Purpose)); purpose == turn {
			e.fault = errors.New("it is a point along a turn")
			continue
		} else if purpose != "" && !given[purpose] {
			e.purpose, given[purpose] = purpose, true
			continue
		}
		switch cell := t.cell(e, columns.Weight); {
		case cell == "":
			e.site.Weight, unweighted = 1, append(unweighted, e)
		case columns.WordWeight(cell) > 0:
			e.site.Weight, worded = columns.WordWeight(cell), true
		default:
			e.site.Weight, e.fault = t.readWeight(e.row, cell)
		}
		if e.fault == nil {
			e.site.Required, e.fault = readRequired(t.cell(e, columns.Required))
		}
	}
	if len(unweighted) > 0 && t.layout.Has(columns.Weight) {
		t.warn("a site with no weight counts as 1 (%s, from %s)", count(len(unweighted), "site"), t.where(unweighted[0].row))
	}
	if worded {
		t.warn(wordWeights)
	}
}

func (t *table) readWeight(row sheet.Row, cell string) (float64, error) {
	weight, err := t.numbers.Read(row, cell)
	if err != nil {
		return 0, fmt.Errorf("the weight %s %w", quote(cell), err)
	}
	return weight, notNegative("weight", weight)
}

func readRequired(cell string) (bool, error) {
	required, known := columns.YesOrNo(cell)
	if !known {
		return false, fmt.Errorf("required is %s; it must be yes or no", quote(cell))
	}
	return required, nil
}

func (t *table) askDecimal() {
	doubt := t.numbers.Doubt
	n, err := number.Parse(doubt.Cell)
	if err != nil {
		return
	}
	small, large := strconv.FormatFloat(n.Value, 'f', -1, 64), strconv.FormatFloat(math.Round(n.Value*1000), 'f', 0, 64)
	withPoint, withComma := large, small
	if n.Mark == '.' {
		withPoint, withComma = small, large
	}
	t.ask("decimal", fmt.Sprintf("On %s %d, %s could be %s or %s. Which is the decimal mark?", t.sheet.Unit, doubt.Row, quote(doubt.Cell), withPoint, withComma),
		Choice{"point", "The point: it is " + withPoint}, Choice{"comma", "The comma: it is " + withComma})
}

// giveIDs takes each site's id from its column, else from its name, else from its place in the list.
func (t *table) giveIDs() {
	holder := make(map[string]*entry, len(t.entries))
	var rest []*entry
	for e := range t.sound {
		id := t.cell(e, columns.ID)
		first, repeated := holder[id]
		switch {
		case e.purpose != "":
		case id != "" && !repeated:
			e.site.ID, holder[id] = id, e
		case id != "" && t.onRepeatedID(id, first.row, e.row) == "skip":
			e.fault = errors.New("its id is repeated from " + t.where(first.row))
		default:
			rest = append(rest, e)
		}
	}
	copies, example := map[string]int{}, ""
	for i, e := range rest {
		base := cmp.Or(t.cell(e, columns.ID), e.site.Name, strconv.Itoa(i+1))
		e.site.ID = base
		for holder[e.site.ID] != nil {
			copies[base]++
			e.site.ID = fmt.Sprintf("%s (%d)", base, copies[base]+1)
		}
		if holder[e.site.ID] = e; example == "" && e.site.ID != base && base == e.site.Name {
			example = fmt.Sprintf("%s on %s", quote(e.site.ID), t.where(e.row))
		}
	}
	if example != "" {
		t.warn("where a name is repeated, the site's id has a number added, such as %s", example)
	}
}

func (t *table) onRepeatedID(id string, first, again sheet.Row) string {
	if t.options.RepeatedIDs != "" {
		return t.options.RepeatedIDs
	}
	return t.ask("repeated-ids", fmt.Sprintf("The id %s on %s is repeated from %s. What should happen to repeats?", quote(id), t.where(again), t.where(first)),
		Choice{"number", "Keep them, with a number added to the id"}, Choice{"skip", "Skip them"})
}
