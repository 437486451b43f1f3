// Package xmltext walks an XML document once, by local names, within a limit
// on its nesting. It expands no entity that a document declares.
package xmltext

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

const maxDepth = 64

var errTooDeep = fmt.Errorf("the nesting is past the limit of %d levels", maxDepth)

// Element is a start tag.
type Element struct {
	Name       string
	attributes []xml.Attr
}

// Attribute returns an attribute's value, or "".
func (e Element) Attribute(name string) string {
	for _, attribute := range e.attributes {
		if strings.EqualFold(attribute.Name.Local, name) {
			return attribute.Value
		}
	}
	return ""
}

// Reader is a place in a document. The first fault sticks, and ends the walk.
type Reader struct {
	decoder *xml.Decoder
	open    []string
	err     error
}

// NewReader takes text that is already UTF-8, whatever it declares.
func NewReader(text string) *Reader {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	// Hand-made files have bare ampersands in names. Tags must still match; see next.
	decoder.Strict, decoder.Entity = false, map[string]string{"nbsp": " ", "deg": "°"}
	r := &Reader{decoder: decoder}
	if at := tooDeepAt(text); at >= 0 {
		r.err = fmt.Errorf("line %d: %w", 1+strings.Count(text[:at], "\n"), errTooDeep)
	}
	return r
}

// Err returns the first fault.
func (r *Reader) Err() error { return r.err }

// Stop ends the walk with an error, unless that is nil.
func (r *Reader) Stop(err error) {
	if r.err == nil {
		r.err = err
	}
}

// Line returns the present line.
func (r *Reader) Line() int {
	line, _ := r.decoder.InputPos()
	return line
}

func (r *Reader) fail(format string, args ...any) {
	r.Stop(fmt.Errorf("line %d: %s", r.Line(), fmt.Sprintf(format, args...)))
}

// Children visits each child of the present element, or the root at first, and
// returns the element's own text. What a visit leaves unread is passed over.
func (r *Reader) Children(visit func(Element)) string {
	var text []byte
	depth := len(r.open)
	for r.err == nil && len(r.open) >= depth {
		switch token := r.next().(type) {
		case nil:
			return ""
		case xml.StartElement:
			if len(r.open) == depth+1 && visit != nil {
				visit(Element{Name: token.Name.Local, attributes: token.Attr})
			}
		case xml.CharData:
			if len(r.open) == depth && (visit == nil || len(bytes.TrimSpace(token)) > 0) {
				text = append(text, token...)
			}
		}
	}
	return string(text)
}

// Text reads the rest of the present element, for its text.
func (r *Reader) Text() string { return r.Children(nil) }

// Find visits each element of that name below the present one.
func (r *Reader) Find(name string, visit func(Element)) {
	r.Children(func(e Element) {
		if e.Name == name {
			visit(e)
		} else {
			r.Find(name, visit)
		}
	})
}

func (r *Reader) next() xml.Token {
	token, err := r.decoder.RawToken()
	if err != nil {
		r.failOn(err)
		return nil
	}
	switch token := token.(type) {
	case xml.StartElement:
		if r.open = append(r.open, token.Name.Local); len(r.open) > maxDepth {
			r.fail("%v", errTooDeep)
		}
	case xml.EndElement:
		if last := len(r.open) - 1; last < 0 {
			r.fail("</%.40s> closes nothing", token.Name.Local)
		} else if r.open[last] != token.Name.Local {
			r.fail("<%.40s> is closed by </%.40s>", r.open[last], token.Name.Local)
		} else {
			r.open = r.open[:last]
		}
	case xml.Directive:
		if bytes.Contains(token, []byte("ENTITY")) {
			r.fail("the file declares XML entities, which are not read")
		}
	}
	return token
}

func (r *Reader) failOn(err error) {
	syntax, isSyntax := errors.AsType[*xml.SyntaxError](err)
	switch {
	case errors.Is(err, io.EOF) && len(r.open) == 0:
	case errors.Is(err, io.EOF) || isSyntax && strings.Contains(syntax.Msg, "unexpected EOF"):
		r.fail("the file ends too soon; it is cut off")
	case isSyntax:
		r.fail("the XML is malformed: %.200s", syntax.Msg)
	default:
		r.fail("%.200s", err.Error())
	}
}
