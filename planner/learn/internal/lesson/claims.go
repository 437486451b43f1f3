package lesson

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"searchroute/planner/learn/internal/watch"
	"searchroute/planner/scenario"
)

// figure is a number in a claim or in the text: a constant, or a measure of a
// run at its end ("A.best") or at an evaluation ("B.mean@400").
type figure struct {
	constant float64
	measure  string
	run, at  int
}

// claim is a comparison that must hold of a lesson's runs.
type claim struct {
	text         string
	lesser, more figure
}

func placeholders() *regexp.Regexp { return regexp.MustCompile(`\{[^{}]*\}`) }

func (l *Lesson) readFigure(text string) (figure, error) {
	if constant, err := strconv.ParseFloat(text, 64); err == nil {
		return figure{constant: constant}, nil
	}
	name, rest, _ := strings.Cut(text, ".")
	if len(name) != 1 || name[0] < 'A' || int(name[0]-'A') >= len(l.Runs) {
		return figure{}, fmt.Errorf("%q names no run; the runs above it are A, B and so on", text)
	}
	measure, when, isEarlier := strings.Cut(rest, "@")
	f := figure{measure: measure, run: int(name[0] - 'A')}
	if f.at = l.Runs[f.run].Settings.Evaluations; isEarlier {
		at, err := strconv.Atoi(when)
		if err != nil || at < 0 || at > f.at {
			return f, fmt.Errorf("in %q, the number after @ must be an evaluation of the run", text)
		}
		f.at = at
	}
	return f, oneOf("measure", measure, "best", "mean", "diversity", "feasible", "alpha", "crossover", "mutation", "mutate-routing", "move-bit")
}

func (l *Lesson) readClaim(text string) error {
	words := strings.Fields(text)
	if len(words) != 3 || words[1] != "<" && words[1] != ">" {
		return fmt.Errorf(`the claim %q is not of the form "A.best > B.best"`, text)
	}
	left, leftErr := l.readFigure(words[0])
	right, rightErr := l.readFigure(words[2])
	if words[1] == ">" {
		left, right = right, left
	}
	l.claims = append(l.claims, claim{text, left, right})
	return errors.Join(leftErr, rightErr)
}

func (l *Lesson) checkFigures(line string, allowed bool) error {
	for _, placeholder := range placeholders().FindAllString(line, -1) {
		if !allowed {
			return fmt.Errorf("%s can stand only under %q", placeholder, explanationHeading)
		}
		if _, err := l.readFigure(strings.Trim(placeholder, "{}")); err != nil {
			return err
		}
	}
	return nil
}

// Outcome is what a lesson's runs show.
type Outcome struct {
	// Explanation is the lesson's paragraphs, with the runs' own figures in them.
	Explanation []string `json:"explanation"`
	// Untrue lists the claims that do not hold.
	Untrue []string `json:"untrue"`
}

// Outcome makes the lesson's runs, and checks its claims.
func (l *Lesson) Outcome() (Outcome, error) {
	sessions, err := l.start()
	if err != nil {
		return Outcome{}, err
	}
	outcome := Outcome{Untrue: []string{}}
	for _, c := range l.claims {
		if lesser, more := c.lesser.value(sessions), c.more.value(sessions); !(lesser < more) {
			outcome.Untrue = append(outcome.Untrue, fmt.Sprintf("%s (%s is not below %s)", c.text, spell(lesser), spell(more)))
		}
	}
	for _, paragraph := range l.explanation {
		outcome.Explanation = append(outcome.Explanation, placeholders().ReplaceAllStringFunc(paragraph, func(placeholder string) string {
			f, err := l.readFigure(strings.Trim(placeholder, "{}"))
			if err != nil {
				return placeholder // braces that span two lines are only text
			}
			return spell(f.value(sessions))
		}))
	}
	return outcome, nil
}

func (l *Lesson) start() ([]*watch.Session, error) {
	p, err := scenario.NewProblem(l.Scenario)
	if err != nil {
		return nil, err
	}
	sessions := make([]*watch.Session, len(l.Runs))
	for i, run := range l.Runs {
		if sessions[i], err = watch.Start(p, run.Settings, nil); err != nil {
			return nil, err
		}
	}
	return sessions, nil
}

// value is NaN where the run has no such figure, which no claim is true of.
func (f figure) value(sessions []*watch.Session) float64 {
	if f.measure == "" {
		return f.constant
	}
	sessions[f.run].Seek(f.at)
	sample := sessions[f.run].Sample()
	if chance, ok := sample.Operators[f.measure]; ok {
		return chance
	}
	measures := map[string]*float64{"best": sample.Best, "mean": sample.Mean, "diversity": sample.Diversity, "feasible": sample.Feasible, "alpha": sample.Alpha}
	if measures[f.measure] == nil {
		return math.NaN()
	}
	return *measures[f.measure]
}

func spell(value float64) string {
	if math.IsNaN(value) {
		return "none"
	}
	return strconv.FormatFloat(math.Round(value*10)/10, 'f', -1, 64)
}
