// Package xlsx reads the cells of an Excel workbook, and nothing else of it.
//
// It stands in for excelize, which would nearly double the worker's download,
// slow the command's start, and take seconds over 20,000 rows in a browser.
package xlsx

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"searchroute/planner/format/internal/archive"
	"searchroute/planner/format/internal/charset"
	"searchroute/planner/format/internal/xmltext"
)

const workbookPart = "xl/workbook.xml"

// Workbook is an open file.
type Workbook struct {
	// Sheets holds the visible sheets first, then the hidden ones.
	Sheets []Tab

	archive *archive.Archive
	texts   map[string]string
	shared  []string
	styles  []style
}

// Tab is a worksheet that is yet to be read.
type Tab struct {
	Name string
	part string
}

// Is reports whether an archive is a workbook.
func Is(a *archive.Archive) bool { return a.Has(workbookPart) }

// Open reads what all sheets share.
func Open(a *archive.Archive) (*Workbook, error) {
	w := &Workbook{archive: a, texts: map[string]string{}}
	parts, byKind := map[string]string{}, map[string]string{}
	err := w.walk("xl/_rels/workbook.xml.rels", func(r *xmltext.Reader) {
		r.Find("Relationship", func(e xmltext.Element) {
			target, kind := e.Attribute("Target"), path.Base(e.Attribute("Type"))
			if !strings.HasPrefix(target, "/") {
				target = "xl/" + target
			}
			if byKind[kind] = target; kind == "worksheet" {
				parts[e.Attribute("Id")] = target
			}
		})
	})
	if err == nil {
		err = w.walk(workbookPart, func(r *xmltext.Reader) { w.listSheets(r, parts) })
	}
	if part := byKind["sharedStrings"]; err == nil && a.Has(part) {
		err = w.walk(part, func(r *xmltext.Reader) {
			r.Find("si", func(xmltext.Element) { w.shared = append(w.shared, richText(r)) })
		})
	}
	if part := byKind["styles"]; err == nil && a.Has(part) {
		err = w.walk(part, w.readStyles)
	}
	if err == nil && len(w.Sheets) == 0 {
		err = errors.New("the workbook has no worksheet")
	}
	return w, err
}

func (w *Workbook) listSheets(r *xmltext.Reader, parts map[string]string) {
	var hidden []Tab
	listed := map[string]bool{}
	r.Find("sheet", func(e xmltext.Element) {
		tab := Tab{Name: e.Attribute("name"), part: parts[e.Attribute("id")]}
		switch {
		case tab.part == "" || listed[tab.part]: // a chart, or a damaged list
		case strings.HasSuffix(e.Attribute("state"), "idden"):
			hidden = append(hidden, tab)
		default:
			w.Sheets = append(w.Sheets, tab)
		}
		listed[tab.part] = true
	})
	w.Sheets = append(w.Sheets, hidden...)
}

func (w *Workbook) walk(part string, read func(*xmltext.Reader)) error {
	text, err := w.text(part)
	if err != nil {
		return err
	}
	r := xmltext.NewReader(text)
	if read(r); r.Err() != nil {
		return fmt.Errorf("the workbook's %s: %w", part, r.Err())
	}
	return nil
}

// text keeps each part, since a sheet is sampled before it is read.
func (w *Workbook) text(part string) (string, error) {
	if text, known := w.texts[part]; known {
		return text, nil
	}
	data, err := w.archive.Read(part)
	if err != nil {
		return "", err
	}
	w.texts[part], _, err = charset.Decode(data, "")
	return w.texts[part], err
}

// richText joins the runs of a string, without their phonetic guides.
func richText(r *xmltext.Reader) string {
	var text strings.Builder
	r.Children(func(e xmltext.Element) {
		switch e.Name {
		case "t":
			text.WriteString(r.Text())
		case "r":
			text.WriteString(richText(r))
		}
	})
	return strings.ReplaceAll(text.String(), "_x000D_", "")
}
