package lesson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"searchroute/planner"
)

const (
	maxRuns        = 4
	maxEvaluations = 1_000_000
)

// readRun reads a label and settings, as in "Without crossover | evaluations=3000 noCrossover".
func (l *Lesson) readRun(text string) error {
	label, words, _ := strings.Cut(text, "|")
	settings := planner.Settings{Engine: planner.Classic, Seed: 1}
	for _, word := range strings.Fields(words) {
		if !set(&settings, word) && !set(&settings.Knobs, word) {
			return fmt.Errorf("the setting %q is unknown, or its value is of the wrong kind", word)
		}
	}
	switch {
	case len(l.Runs) == maxRuns:
		return fmt.Errorf("a lesson has at most %d runs", maxRuns)
	case settings.Evaluations < 1 || settings.Evaluations > maxEvaluations || settings.Workers != 0:
		return fmt.Errorf("a run needs evaluations= between 1 and %d, and takes no workers", maxEvaluations)
	}
	l.Runs = append(l.Runs, Run{strings.TrimSpace(label), settings})
	return settings.Validate()
}

// set gives the field with a JSON name its value, from "name=value" or, for true, "name".
func set(fields any, word string) bool {
	name, text, hasValue := strings.Cut(word, "=")
	var value any = true
	if hasValue {
		if value = text; json.Valid([]byte(text)) {
			value = json.RawMessage(text)
		}
	}
	object, err := json.Marshal(map[string]any{name: value})
	decoder := json.NewDecoder(bytes.NewReader(object))
	decoder.DisallowUnknownFields()
	return err == nil && decoder.Decode(fields) == nil
}
