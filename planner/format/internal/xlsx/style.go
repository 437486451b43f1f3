package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time" //nolint:depguard // for the calendar, not the clock

	"searchroute/planner/format/internal/xmltext"
)

// style is what a cell's number format changes about the meaning of its number.
type style byte

const (
	plain style = iota
	// date is what Excel makes of "3.5" or "1-2" in many countries.
	date
	// hours is a fraction of a day: what Excel makes of 46:51:09, and the usual way to show degrees.
	hours
)

func (w *Workbook) readStyles(r *xmltext.Reader) {
	custom := map[string]style{}
	r.Children(func(xmltext.Element) {
		r.Children(func(e xmltext.Element) {
			switch e.Name {
			case "numFmts":
				r.Find("numFmt", func(e xmltext.Element) { custom[e.Attribute("numFmtId")] = customStyle(e.Attribute("formatCode")) })
			case "cellXfs":
				r.Find("xf", func(e xmltext.Element) {
					found, isCustom := custom[e.Attribute("numFmtId")]
					if !isCustom {
						found = builtInStyle(e.Attribute("numFmtId"))
					}
					w.styles = append(w.styles, found)
				})
			}
		})
	})
}

func builtInStyle(id string) style {
	switch id {
	case "14", "15", "16", "17", "22":
		return date
	case "18", "19", "20", "21", "45", "46", "47":
		return hours
	}
	return plain
}

func customStyle(code string) style {
	var letters []byte
	code = strings.NewReplacer("[h]", "h", "[hh]", "h", "general", "").Replace(strings.ToLower(code))
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:], '"')
		case '[':
			i += 1 + strings.IndexByte(code[i+1:], ']')
		default:
			letters = append(letters, code[i])
		}
	}
	switch {
	case strings.ContainsAny(string(letters), "dy"):
		return date
	case strings.Contains(string(letters), "h"):
		return hours
	}
	return plain
}

func (w *Workbook) styleOf(index string) style {
	if index == "" {
		return plain
	}
	if i, err := strconv.Atoi(index); err == nil && i >= 0 && i < len(w.styles) {
		return w.styles[i]
	}
	return plain
}

// spell writes a stored number as the text that it stands for.
func (s style) spell(stored string) string {
	if s == plain && len(stored) <= 15 {
		return stored
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil:
		return stored
	case s == date && value >= 0 && value < 3e6:
		return time.Date(1899, 12, 30+int(value), 0, 0, 0, 0, time.UTC).Format("2 Jan 2006")
	case s == hours && math.Abs(value) < 1e3:
		sign, ticks := "", int64(math.Round(math.Abs(value)*24*3600*1e4))
		if value < 0 {
			sign = "-"
		}
		return fmt.Sprintf("%s%d:%02d:%s", sign, ticks/3600e4, ticks/60e4%60, strconv.FormatFloat(float64(ticks%60e4)/1e4, 'f', -1, 64))
	}
	// Excel stores 46.8525 as 46.852499999999999.
	return strconv.FormatFloat(value, 'f', -1, 64)
}
