package coord

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Like every error here, these complete a sentence that quotes the text.
var (
	errSpelling = errors.New("is not a coordinate")
	errLetterO  = errors.New("has the letter O, which is east in some languages and west in others; write E or W")
	errDots     = errors.New("has more than one decimal mark")
)

type tokenKind byte

const (
	numeral    tokenKind = iota
	hemisphere           // letter is N, S, E or W
	label                // "lat" or "lon", with letter N or E
	comma                // or whatever else parts two coordinates
)

type token struct {
	kind   tokenKind
	letter byte   // of a numeral: its unit, 'd', 'm' or 's', if it is marked
	sign   byte   // '+', '-' or 0
	digits string // with a decimal point
}

// scanner cuts a spelling into tokens.
type scanner struct {
	rest         string
	tokens       []token
	sign         byte
	decimalComma bool
	// joined says that nothing has come between the last numeral and the rest.
	joined bool
}

func tokenize(text string) ([]token, error) {
	if len(text) > 160 {
		return nil, errSpelling
	}
	s := scanner{rest: text, tokens: make([]token, 0, 10), decimalComma: !strings.Contains(text, ".")}
	for s.rest != "" {
		if err := s.next(); err != nil {
			return nil, err
		}
	}
	if s.sign != 0 {
		return nil, errSpelling
	}
	return s.tokens, nil
}

func (s *scanner) next() error {
	c, size := utf8.DecodeRuneInString(s.rest)
	if isDigit(s.rest, 0) || c == '.' && isDigit(s.rest, 1) {
		return s.numeral()
	}
	if isASCIILetter(c) {
		return s.word()
	}
	joined := s.joined
	s.rest, s.joined = s.rest[size:], false
	switch {
	case strings.ContainsRune("°º˚⁰*^度", c):
		return s.mark('d')
	case strings.ContainsRune("'′’‘´`分", c):
		return s.mark('m')
	case strings.ContainsRune(`"″”“秒`, c):
		return s.mark('s')
	case strings.ContainsRune("-−–—‐‑", c):
		// As in 46-51-09, a dash after a whole number only joins.
		if joined && !strings.Contains(s.last().digits, ".") {
			return nil
		}
		return s.setSign('-')
	case c == '+':
		return s.setSign('+')
	case strings.ContainsRune(",;/|", c):
		s.tokens = append(s.tokens, token{kind: comma})
	case unicode.IsSpace(c) || strings.ContainsRune(":=()[]Â\uFFFD", c): // the last two are wrecked degree signs
	default:
		return errSpelling
	}
	return nil
}

func (s *scanner) last() *token {
	if len(s.tokens) == 0 {
		return &token{kind: comma}
	}
	return &s.tokens[len(s.tokens)-1]
}

func (s *scanner) setSign(sign byte) error {
	if s.sign != 0 {
		return errSpelling
	}
	s.sign = sign
	return nil
}

func (s *scanner) mark(unit byte) error {
	switch last := s.last(); {
	case last.kind != numeral:
		return errSpelling
	case last.letter == 'm' && unit == 'm':
		last.letter = 's'
	case last.letter == 0:
		last.letter = unit
	}
	return nil
}

func (s *scanner) numeral() error {
	end := digitsEnd(s.rest, 0)
	if end < len(s.rest) && (s.rest[end] == '.' || s.rest[end] == ',' && s.decimalComma && isDigit(s.rest, end+1)) {
		if end = digitsEnd(s.rest, end+1); strings.HasPrefix(s.rest[end:], ".") {
			return errDots
		}
	}
	digits := strings.Replace(s.rest[:end], ",", ".", 1)
	s.rest, s.joined = s.rest[end:], true
	// Charts put the unit before the fraction: 51'.15 is 51.15'.
	if last := s.last(); digits[0] == '.' && s.sign == 0 && last.kind == numeral && last.letter != 0 && !strings.Contains(last.digits, ".") {
		last.digits += digits
		return nil
	}
	s.tokens, s.sign = append(s.tokens, token{sign: s.sign, digits: digits}), 0
	return nil
}

func (s *scanner) word() error {
	end := strings.IndexFunc(s.rest+" ", func(c rune) bool { return !isASCIILetter(c) })
	written, afterMinutes := s.rest[:end], len(s.tokens) > 1 && s.tokens[len(s.tokens)-2].letter == 'm'
	// In 46d51m09sN a small s is seconds, and not south.
	if s.joined && afterMinutes && written[0] == 's' && (end == 1 || end == 2) {
		s.rest, s.joined = s.rest[1:], false
		return s.mark('s')
	}
	joined := s.joined
	s.rest, s.joined = strings.TrimPrefix(s.rest[end:], "."), false
	switch word := strings.ToLower(written); word {
	case "n", "s", "e", "w", "north", "south", "east", "west":
		s.tokens = append(s.tokens, token{kind: hemisphere, letter: word[0] - 'a' + 'A'})
	case "lat", "latitude":
		s.tokens = append(s.tokens, token{kind: label, letter: 'N'})
	case "lon", "lng", "long", "longitude":
		s.tokens = append(s.tokens, token{kind: label, letter: 'E'})
	case "d", "deg", "degrees", "m", "min", "minutes", "sec", "seconds":
		return s.mark(word[0])
	case "o":
		if written == "o" && joined && isDigit(strings.TrimSpace(s.rest), 0) && !strings.Contains(s.last().digits, ".") {
			return s.mark('d')
		}
		return errLetterO
	default:
		return errSpelling
	}
	return nil
}

func isASCIILetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func isDigit(text string, at int) bool { return at < len(text) && '0' <= text[at] && text[at] <= '9' }

func digitsEnd(text string, at int) int {
	for isDigit(text, at) {
		at++
	}
	return at
}
