package format

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// filledLines yields each line that is neither blank nor a # comment, trimmed, with its number.
func filledLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if line = strings.TrimSpace(line); strings.Trim(line, `,;"`) != "" && line[0] != '#' && !yield(number, line) {
				return
			}
		}
	}
}

// firstLines returns at most count of filledLines.
func firstLines(text string, count int) []string {
	var lines []string
	for _, line := range filledLines(text) {
		if lines = append(lines, line); len(lines) == count {
			break
		}
	}
	return lines
}

// fieldsOf splits at white space, or at what a spreadsheet has put in its place;
// beside any other separator a comma stays, to be refused as a decimal mark.
// It stops early on a line that is far too long.
func fieldsOf(line string) []string {
	var fields []string
	commas := !strings.ContainsAny(strings.ReplaceAll(line, ", ", ","), " \t;")
	parts := func(c rune) bool { return unicode.IsSpace(c) || c == ';' || c == '"' || c == ',' && commas }
	for field := range strings.FieldsFuncSeq(line, parts) {
		if fields = append(fields, field); len(fields) > 100 {
			break
		}
	}
	return fields
}

// numbersOf reads a line that holds one finite number for each name.
func numbersOf(line string, names ...string) ([]float64, error) {
	fields := fieldsOf(line)
	if len(fields) < len(names) {
		return nil, fmt.Errorf("the %s is missing; expected %s", names[len(fields)], strings.Join(names, ", "))
	}
	if len(fields) > len(names) {
		return nil, fmt.Errorf("there are too many values; expected %s", strings.Join(names, ", "))
	}
	numbers := make([]float64, len(names))
	for i, field := range fields {
		var err error
		if numbers[i], err = finiteNumber(names[i], field); err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

// finiteNumber reads a number of a format that always has a decimal point.
func finiteNumber(name, text string) (float64, error) {
	if text = strings.TrimSpace(text); text == "" {
		return 0, fmt.Errorf("the %s is missing", name)
	}
	value, err := strconv.ParseFloat(text, 64)
	switch {
	case math.IsNaN(value) || math.IsInf(value, 0):
		return 0, fmt.Errorf("the %s %s is not a finite number", name, quote(text))
	case err != nil && strings.Contains(text, ","):
		return 0, fmt.Errorf("the %s %s has a comma, where this format needs a decimal point", name, quote(text))
	case err != nil || strings.ContainsAny(text, "xX_"):
		return 0, fmt.Errorf("the %s %s is not a number", name, quote(text))
	}
	return value, nil
}

func notNegative(name string, value float64) error {
	if value < 0 {
		return fmt.Errorf("the %s is %g; it cannot be negative", name, value)
	}
	return nil
}

func onLine(number int, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("line %d: %w", number, err)
}

// quote sets a user's text off in a message, cut to a readable length.
func quote(text string) string {
	return "“" + strings.Join(strings.Fields(shorten(text)), " ") + "”"
}

func shorten(text string) string {
	count := 0
	for at := range text {
		if count++; count > 60 {
			return text[:at] + "…"
		}
	}
	return text
}
