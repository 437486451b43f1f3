package xmltext

import "strings"

// tooDeepAt returns where the nesting first passes its limit, or −1. It looks at
// tags alone, which is many times quicker than parsing, and leaves a document
// with any earlier fault in its tags to the parser.
func tooDeepAt(text string) int {
	var open []string
	for at := 0; ; {
		next := strings.IndexByte(text[at:], '<')
		if next < 0 {
			return -1
		}
		tag := text[at+next:]
		tag = tag[:markupLength(tag)]
		switch at += next + len(tag); {
		case len(tag) < len("<a>"):
			return -1
		case tag[1] == '!' || tag[1] == '?':
		case tag[1] == '/':
			if len(open) == 0 || open[len(open)-1] != nameIn(tag[2:]) {
				return -1
			}
			open = open[:len(open)-1]
		case len(open) == maxDepth:
			return at
		case tag[len(tag)-2] != '/':
			open = append(open, nameIn(tag[1:]))
		}
	}
}

// markupLength measures the tag, comment or section that a text starts with; 0 if it has no end.
func markupLength(text string) int {
	switch {
	case strings.HasPrefix(text, "<!--"):
		return lengthThrough(text, "-->")
	case strings.HasPrefix(text, "<![CDATA["):
		return lengthThrough(text, "]]>")
	case strings.HasPrefix(text, "<?"):
		return lengthThrough(text, "?>")
	}
	var quote byte
	for i := range len(text) {
		switch c := text[i]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return i + 1
		}
	}
	return 0
}

func lengthThrough(text, end string) int {
	if at := strings.Index(text, end); at >= 0 {
		return at + len(end)
	}
	return 0
}

// nameIn takes the rest of a tag, up to and with its ">".
func nameIn(rest string) string {
	end := 0
	for rest[end] > ' ' && rest[end] != '>' {
		end++
	}
	return rest[:end]
}
