package charset

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// Guess is the encoding assumed for a file that names none, with the first
// word that depends on it, for the user to judge.
type Guess struct {
	Encoding, Word string
	Line           int
}

func guessEncoding(data []byte) (encoding.Encoding, *Guess) {
	at := 0
	for at < len(data) {
		letter, size := utf8.DecodeRune(data[at:])
		if letter == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	name := likeliest(data[:min(len(data), at+4096)])
	const separators = ",;\t\r\n\"<>"
	from := max(bytes.LastIndexAny(data[:at], separators)+1, at-30)
	word := data[from:min(len(data), at+30)]
	if end := bytes.IndexAny(word, separators); end >= 0 {
		word = word[:end]
	}
	source := lookUp(name)
	word, _ = source.NewDecoder().Bytes(word)
	return source, &Guess{Encoding: name, Word: string(word), Line: 1 + bytes.Count(data[:at], []byte("\n"))}
}

// likeliest looks for what a list of places is apt to hold: the word for
// latitude, or a degree sign after a digit.
func likeliest(sample []byte) string {
	wide, broken := 0, 0
	for _, letter := range string(sample) {
		if letter == utf8.RuneError {
			broken++
		} else if letter >= utf8.RuneSelf {
			wide++
		}
	}
	if wide > 2*broken {
		return "utf-8"
	}
	for _, clue := range [][2]string{
		{"windows-1251", "широта"}, {"windows-1250", "šířka"}, {"windows-1250", "šírka"}, {"windows-1250", "szerokość"},
		{"windows-1253", "πλάτος"}, {"shift_jis", "緯度"}, {"gbk", "纬度"}, {"big5", "緯度"}, {"euc-kr", "위도"},
	} {
		if text, err := lookUp(clue[0]).NewDecoder().Bytes(sample); err == nil && strings.Contains(strings.ToLower(string(text)), clue[1]) {
			return clue[0]
		}
	}
	for i := 1; i < len(sample); i++ {
		if page := slices.Index([]byte{0xb0, 0xa1, 0xf8}, sample[i]); page >= 0 && sample[i-1] >= '0' && sample[i-1] <= '9' {
			return []string{"windows-1252", "macintosh", "cp850"}[page]
		}
	}
	return "windows-1252"
}
