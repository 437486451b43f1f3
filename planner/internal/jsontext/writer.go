package jsontext

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Fields collects the members of an object, in order.
type Fields []string

// Add appends a member whose value is JSON already.
func (f *Fields) Add(key, value string) { *f = append(*f, String(key)+": "+value) }

// Number appends a number.
func (f *Fields) Number(key string, value float64) { f.Add(key, Number(value)) }

// Text appends a string.
func (f *Fields) Text(key, value string) { f.Add(key, String(value)) }

// Line returns the object on one line.
func (f Fields) Line() string { return "{" + strings.Join(f, ", ") + "}" }

// Block returns the object with a member on each line.
func (f Fields) Block() string { return "{" + indent(f) + "}" }

// List returns an array on one line.
func List[T any](values []T, spell func(T) string) string {
	return "[" + strings.Join(spellAll(values, spell), ", ") + "]"
}

// Column returns an array with an element on each line.
func Column[T any](values []T, spell func(T) string) string {
	return "[" + indent(spellAll(values, spell)) + "]"
}

func spellAll[T any](values []T, spell func(T) string) []string {
	spelt := make([]string, len(values))
	for i, value := range values {
		spelt[i] = spell(value)
	}
	return spelt
}

func indent(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return "\n  " + strings.ReplaceAll(strings.Join(lines, ",\n"), "\n", "\n  ") + "\n"
}

// Number returns the shortest spelling that reads back as the same number.
func Number(value float64) string { return string(AppendNumber(make([]byte, 0, 32), value)) }

// AppendNumber appends what Number returns.
func AppendNumber(out []byte, value float64) []byte {
	switch size := math.Abs(value); {
	case size == 0:
		return append(out, '0')
	case !(size <= math.MaxFloat64):
		return append(out, "null"...)
	case size < 1e-6 || size >= 1e21:
		return strconv.AppendFloat(out, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, value, 'f', -1, 64)
}

// String returns a text in quotes, escaped no more than JSON demands.
func String(value string) string { return string(AppendString(make([]byte, 0, 64), value)) }

// AppendString appends what String returns.
func AppendString(out []byte, value string) []byte {
	out = append(out, '"')
	for _, c := range value {
		switch {
		case c == '"' || c == '\\':
			out = append(out, '\\', byte(c))
		case c < ' ':
			out = fmt.Appendf(out, `\u%04x`, c)
		default:
			out = utf8.AppendRune(out, c)
		}
	}
	return append(out, '"')
}
