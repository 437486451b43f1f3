package export

import (
	"bytes"
	"strings"
)

const xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// markup writes XML or HTML. Every text and attribute value goes through escape.
type markup struct {
	bytes.Buffer
	depth int
}

func newXML() *markup {
	m := &markup{}
	m.WriteString(xmlDeclaration)
	return m
}

// element writes a tag around its children. Attributes come as name, value, name, value.
func (m *markup) element(tag string, attributes []string, children func()) {
	m.open(tag, attributes)
	m.WriteString(">\n")
	m.depth++
	children()
	m.depth--
	m.WriteString(strings.Repeat("  ", m.depth) + "</" + tag + ">\n")
}

func (m *markup) text(tag, text string, attributes ...string) {
	m.open(tag, attributes)
	m.WriteByte('>')
	m.escape(text)
	m.WriteString("</" + tag + ">\n")
}

func (m *markup) empty(tag string, attributes ...string) {
	m.open(tag, attributes)
	m.WriteString("/>\n")
}

func (m *markup) open(tag string, attributes []string) {
	m.WriteString(strings.Repeat("  ", m.depth) + "<" + tag)
	for i := 0; i < len(attributes); i += 2 {
		m.WriteString(" " + attributes[i] + `="`)
		m.escape(attributes[i+1])
		m.WriteByte('"')
	}
}

func (m *markup) escape(text string) {
	for _, c := range text {
		switch {
		case c == '&':
			m.WriteString("&amp;")
		case c == '<':
			m.WriteString("&lt;")
		case c == '>':
			m.WriteString("&gt;")
		case c == '"':
			m.WriteString("&quot;")
		case c < ' ' || c == 0xFFFE || c == 0xFFFF:
			m.WriteByte(' ') // XML cannot hold most of these even as references
		default:
			m.WriteRune(c)
		}
	}
}

func with(attributes ...string) []string { return attributes }
