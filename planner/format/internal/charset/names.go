package charset

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// Usual lists the encodings that spreadsheets save in.
func Usual() []string {
	return []string{
		"utf-8", "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255",
		"windows-1256", "windows-1257", "macintosh", "cp850", "shift_jis", "gbk", "big5", "euc-kr",
	}
}

// lookUp returns nil for an unknown name. The library's own indexes would
// bring in its language tables, which cost download size and start-up time.
func lookUp(name string) encoding.Encoding {
	switch name = canonical(name); name {
	case "utf8":
		return unicode.UTF8
	case "latin1", "iso88591", "ascii", "usascii", "ansi": // as browsers do
		return charmap.Windows1252
	case "macroman":
		return charmap.Macintosh
	case "shiftjis", "sjis", "cp932":
		return japanese.ShiftJIS
	case "eucjp":
		return japanese.EUCJP
	case "gbk", "gb2312", "gb18030", "cp936":
		return simplifiedchinese.GBK
	case "big5", "cp950":
		return traditionalchinese.Big5
	case "euckr", "cp949":
		return korean.EUCKR
	}
	for _, candidate := range charmap.All {
		if page, ok := candidate.(*charmap.Charmap); ok && canonical(page.String()) == name {
			return page
		}
	}
	return nil
}

func canonical(name string) string {
	name = strings.ToLower(name)
	for _, noise := range []string{" ", "-", "_", "codepage"} {
		name = strings.ReplaceAll(name, noise, "")
	}
	return strings.Replace(strings.Replace(name, "windows", "cp", 1), "ibm", "cp", 1)
}
