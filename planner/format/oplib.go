package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/scenario"
)

func isOPLib(text string) bool {
	keywords := 0
	for _, line := range firstLines(text, 12) {
		switch key, _, colon := strings.Cut(line, ":"); strings.ToUpper(strings.TrimSpace(key)) {
		case "NODE_COORD_SECTION", "EDGE_WEIGHT_TYPE", "COST_LIMIT":
			return true
		case "NAME", "TYPE", "DIMENSION", "COMMENT":
			if colon {
				keywords++
			}
		}
	}
	return keywords >= 3
}

// oplibFile is an OPLib instance, which is TSPLIB's format with scores and a budget.
type oplibFile struct {
	*scenario.Scenario
	seen      map[string]bool
	section   string
	dimension float64
	indexOf   map[string]int
	scored    map[string]bool
	depot     string
}

func (r *reader) readOPLib(text string) error {
	r.Kind = "OPLib"
	f := oplibFile{Scenario: r.Scenario, seen: map[string]bool{}, indexOf: map[string]int{}, scored: map[string]bool{}}
	f.RoundLegs = true
	for number, line := range filledLines(text) {
		key, value, colon := strings.Cut(line, ":")
		key = strings.ToUpper(strings.TrimSpace(key))
		var err error
		switch {
		case key == "EOF":
			return f.finish()
		case strings.HasSuffix(key, "_SECTION"):
			f.section, f.seen[key] = key, true
		case colon:
			err = f.readKeyword(key, strings.TrimSpace(value))
		default:
			err = f.readData(line)
		}
		if err != nil {
			return onLine(number, err)
		}
	}
	return f.finish()
}

func (f *oplibFile) readKeyword(key, value string) (err error) {
	switch key {
	case "NAME":
		f.Name = value
	case "EDGE_WEIGHT_TYPE":
		if !strings.EqualFold(value, "EUC_2D") {
			err = fmt.Errorf("the distance type %s is not supported; only EUC_2D is", shorten(value))
		}
	case "COST_LIMIT":
		if f.Budget, err = finiteNumber(key, value); err == nil {
			err = notNegative(key, f.Budget)
		}
	case "DIMENSION":
		if f.dimension, err = finiteNumber(key, value); f.dimension > scenario.MaxSites {
			err = sheet.ErrTooMany
		}
	default:
		return nil
	}
	f.seen[key] = true
	return err
}

func (f *oplibFile) readData(line string) error {
	switch f.section {
	case "NODE_COORD_SECTION":
		return f.readNode(line)
	case "NODE_SCORE_SECTION":
		return f.readScore(line)
	case "DEPOT_SECTION":
		return f.readDepot(line)
	case "":
		return fmt.Errorf("%s is neither a keyword with its value nor part of a section", quote(line))
	}
	return nil
}

func nodeID(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func (f *oplibFile) readNode(line string) error {
	node, err := numbersOf(line, "node number", "x", "y")
	if err != nil {
		return err
	}
	id := nodeID(node[0])
	if _, repeated := f.indexOf[id]; repeated {
		return fmt.Errorf("node %s is repeated", id)
	}
	if len(f.Sites) == scenario.MaxSites {
		return sheet.ErrTooMany
	}
	f.indexOf[id] = len(f.Sites)
	f.Sites = append(f.Sites, scenario.Site{ID: id, At: scenario.Position{X: node[1], Y: node[2]}})
	return nil
}

func (f *oplibFile) readScore(line string) error {
	score, err := numbersOf(line, "node number", "score")
	if err != nil {
		return err
	}
	id := nodeID(score[0])
	index, known := f.indexOf[id]
	if !known {
		return fmt.Errorf("node %s has a score but no coordinates", id)
	}
	if f.scored[id] {
		return fmt.Errorf("the score of node %s is repeated", id)
	}
	f.Sites[index].Weight, f.scored[id] = score[1], true
	return notNegative("score", score[1])
}

func (f *oplibFile) readDepot(line string) error {
	for _, field := range fieldsOf(line) {
		number, err := finiteNumber("depot", field)
		if err != nil {
			return err
		}
		if number == -1 {
			f.seen["-1 after the depot"] = true
			return nil
		}
		if f.depot != "" {
			return errors.New("there is a second depot; only one is supported")
		}
		f.depot = nodeID(number)
	}
	return nil
}

func (f *oplibFile) finish() error {
	for _, key := range []string{"DIMENSION", "COST_LIMIT", "EDGE_WEIGHT_TYPE", "NODE_COORD_SECTION"} {
		if !f.seen[key] {
			return fmt.Errorf("there is no %s: the file is cut off, or is not an orienteering instance", key)
		}
	}
	if float64(len(f.Sites)) != f.dimension {
		return fmt.Errorf("DIMENSION is %g, but NODE_COORD_SECTION has %d nodes; the file may be cut off", f.dimension, len(f.Sites))
	}
	for _, site := range f.Sites {
		if !f.scored[site.ID] {
			return fmt.Errorf("node %s has no score in NODE_SCORE_SECTION; the file may be cut off", site.ID)
		}
	}
	if f.depot == "" || !f.seen["-1 after the depot"] {
		return errors.New("DEPOT_SECTION must name a depot and end with -1; the file may be cut off")
	}
	index, known := f.indexOf[f.depot]
	if !known {
		return fmt.Errorf("the depot %s is not one of the nodes", f.depot)
	}
	f.Start = f.Sites[index].At
	return nil
}
