// Package charset is the one place where a file's bytes become text.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns a file as UTF-8 with "\n" line ends and no byte-order mark.
// It trusts a byte-order mark, then the encoding named by the caller, then
// valid UTF-8, then an XML declaration. Failing all those it returns its Guess.
func Decode(data []byte, named string) (string, *Guess, error) {
	var guess *Guess
	source := wideEncoding(data)
	marked := source == nil && bytes.HasPrefix(data, []byte("\ufeff"))
	if marked {
		data = data[len("\ufeff"):]
	}
	switch {
	case source != nil:
	case isBinary(data):
		return "", nil, errors.New("the file is neither text nor a known archive")
	case named != "" && !marked:
		if source = lookUp(named); source == nil {
			return "", nil, fmt.Errorf("the encoding %q is not known; examples are %s", named, strings.Join(Usual(), ", "))
		}
	case utf8.Valid(data):
	default:
		if source = lookUp(declared(data)); source == nil || source == unicode.UTF8 {
			if source, guess = guessEncoding(data); source == unicode.UTF8 {
				return tidy(mended(data)), guess, nil
			}
		}
	}
	if source != nil {
		var err error
		if data, err = source.NewDecoder().Bytes(data); err != nil {
			return "", nil, fmt.Errorf("the text cannot be decoded: %w", err)
		}
	}
	return tidy(string(data)), guess, nil
}

func isBinary(data []byte) bool {
	head, controls := bytes.TrimRight(data[:min(len(data), 4096)], "\x00"), 0
	for _, b := range head {
		if b < '\t' {
			controls++
		}
	}
	return controls > 1+len(head)/100
}

func tidy(text string) string {
	// Files that were joined hold a mark at each seam, loggers pad with zeros, and DOS ends with Ctrl-Z.
	text = strings.TrimRight(strings.ReplaceAll(strings.ReplaceAll(text, "\ufeff", ""), "\x00", ""), "\x1a")
	for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return text
}

// wideEncoding knows UTF-16 and UTF-32 by their marks, and unmarked UTF-16 by its zeros.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 400)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/4 && zeros[0] <= zeros[1]/10:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4 && zeros[1] <= zeros[0]/10:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// declared returns the encoding that an XML declaration names.
func declared(data []byte) string {
	head, _, _ := strings.Cut(strings.TrimSpace(string(data[:min(len(data), 200)])), "?>")
	_, rest, found := strings.Cut(head, "encoding")
	if !found || !strings.HasPrefix(head, "<?xml") {
		return ""
	}
	rest = strings.TrimLeft(rest, ` ="'`)
	return rest[:max(0, strings.IndexAny(rest, `"'`))]
}
