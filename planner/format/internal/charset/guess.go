package charset

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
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
	if name == "utf-8" {
		word = []byte(mended(word))
	}
	word, _ = source.NewDecoder().Bytes(word)
	return source, &Guess{Encoding: name, Word: string(word), Line: 1 + bytes.Count(data[:at], []byte("\n"))}
}

// mended takes the stray bytes in UTF-8, as from a line typed in an old editor, for Western letters.
func mended(data []byte) string {
	var text strings.Builder
	for at, letter := range string(data) {
		if letter == utf8.RuneError && !bytes.HasPrefix(data[at:], []byte("\uFFFD")) {
			letter = charmap.Windows1252.DecodeByte(data[at])
		}
		text.WriteRune(letter)
	}
	return text.String()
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
	if name := byScript(sample); name != "" {
		return name
	}
	for i := 1; i < len(sample); i++ {
		if sample[i] < utf8.RuneSelf || sample[i-1] < '0' || sample[i-1] > '9' {
			continue
		}
		for _, name := range []string{"windows-1252", "gbk", "shift_jis", "euc-kr", "big5", "macintosh", "cp850"} {
			if text, _ := lookUp(name).NewDecoder().Bytes(sample[i:min(len(sample), i+2)]); bytes.HasPrefix(text, []byte("°")) {
				return name
			}
		}
	}
	return "windows-1252"
}

// byScript knows the scripts whose words are runs of high bytes, where Western ones have one here and there.
func byScript(sample []byte) string {
	var high, inRuns, low, lowerCase, upper, hangul, pairs int
	for i, b := range sample {
		if b < 0x80 {
			pairs = 0
			continue
		}
		high, pairs = high+1, pairs+1
		if pairs >= 3 {
			inRuns++
		}
		switch {
		case b < 0xa0:
			low++
		case b >= 0xe0:
			lowerCase++
		case b >= 0xc0:
			upper++
		}
		if pairs%2 == 1 && b >= 0xb0 && b <= 0xc8 && i+1 < len(sample) && sample[i+1] > 0xa0 {
			hangul += 2
		}
	}
	switch {
	case high >= 4 && 2*low >= high && 5*inRuns >= high:
		return "shift_jis"
	case high < 4 || 3*inRuns < high:
		return ""
	case 10*(lowerCase+upper) >= 9*high && lowerCase > 2*upper:
		return "windows-1251"
	case high >= 12 && hangul == high:
		return "euc-kr"
	}
	return "gbk"
}
