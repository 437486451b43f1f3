// Package number reads numbers as spreadsheets and people write them, with
// either decimal mark and with thousands separators.
package number

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// What can be wrong with a number. Each completes a sentence that quotes it.
var (
	ErrSyntax   = errors.New("is not a number")
	ErrInfinite = errors.New("is not a finite number")
)

// Number is one spelling, before the rest of its table has had a say.
type Number struct {
	// Value takes a Doubtful mark for a decimal one.
	Value float64
	// Mark is the decimal mark that the spelling uses or implies; 0 for neither.
	Mark byte
	// Doubtful says that Mark may also separate thousands, as in 1,234.
	Doubtful bool
	// Grouped says that there is a thousands separator beyond doubt.
	Grouped  bool
	Decimals int
}

// Parse reads a number. A percentage becomes a fraction.
func Parse(text string) (Number, error) {
	text, percent := strings.CutSuffix(strings.TrimSpace(Narrow(text)), "%")
	text = strings.TrimSpace(text)
	sign, digits := cutSign(text)
	if digits == "" || !isDigit(digits[0]) && digits[0] != '.' && digits[0] != ',' {
		switch strings.ToLower(digits) {
		case "nan", "inf", "infinity", "∞":
			return Number{}, ErrInfinite
		}
		return Number{}, ErrSyntax
	}
	exponent := ""
	if at := strings.IndexAny(digits, "eE"); at >= 0 {
		digits, exponent = digits[:at], digits[at:]
	}
	n, plain := ungroup(digits)
	value, err := strconv.ParseFloat(plain+exponent, 64)
	switch {
	case math.IsInf(value, 0):
		return Number{}, ErrInfinite
	case err != nil || strings.Contains(exponent, "_"):
		return Number{}, ErrSyntax
	case percent:
		value /= 100
	}
	n.Doubtful = n.Doubtful && exponent == "" && !percent
	if value != 0 { // never −0
		n.Value = sign * value
	}
	return n, nil
}

// Is reports whether the text is a finite number.
func Is(text string) bool {
	_, err := Parse(text)
	return err == nil
}

// Narrow turns the full-width digits and letters of East Asian keyboards into ASCII.
func Narrow(text string) string {
	if strings.IndexByte(text, 0xef) < 0 {
		return text
	}
	return strings.Map(func(c rune) rune {
		if c >= '！' && c <= '～' {
			return c - '！' + '!'
		}
		return c
	}, text)
}

// cutSign also knows the (1.5) and 1.5- of accounting formats.
func cutSign(text string) (sign float64, rest string) {
	if last := len(text) - 1; last > 1 && text[0] == '(' && text[last] == ')' && isDigit(text[1]) {
		return -1, text[1:last]
	} else if last > 0 && text[last] == '-' && isDigit(text[0]) {
		return -1, text[:last]
	}
	for _, minus := range []string{"-", "−", "–", "—", "‐", "‑"} {
		if rest, found := strings.CutPrefix(text, minus); found {
			return -1, strings.TrimLeft(rest, " ")
		}
	}
	return 1, strings.TrimPrefix(text, "+")
}

// ungroup respells digits for strconv; it returns "" if they are malformed.
func ungroup(digits string) (n Number, plain string) {
	whole, fraction := digits, ""
	if at := strings.LastIndexAny(digits, ".,"); at >= 0 && strings.IndexByte(digits, digits[at]) == at {
		whole, fraction, n.Mark = digits[:at], digits[at+1:], digits[at]
	}
	n.Decimals = len(fraction)
	switch {
	case !allDigits(fraction):
		return n, ""
	case allDigits(whole):
		n.Doubtful = len(fraction) == 3 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0'
		if n.Mark != ',' {
			return n, digits
		}
		return n, whole + "." + fraction
	}
	for _, separator := range []string{",", ".", " ", "\u00a0", "\u202f", "\u2009", "'", "’"} {
		if groups := strings.SplitN(whole, separator, 8); inThousands(groups) {
			switch separator {
			case ",":
				n.Mark, n.Grouped = '.', true
			case ".":
				n.Mark, n.Grouped = ',', true
			}
			return n, strings.Join(groups, "") + "." + fraction
		}
	}
	return n, ""
}

func inThousands(groups []string) bool {
	for i, group := range groups {
		if group == "" || len(group) > 3 || i > 0 && len(group) < 3 || !allDigits(group) {
			return false
		}
	}
	return true
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return true
}
