package jsontext

// CheckDepth refuses a text that is nested past the limit. It looks at brackets
// and quotes alone, which is many times quicker than reading it.
func CheckDepth(text string) error {
	depth, quoted := 0, false
	for at := 0; at < len(text); at++ {
		switch c := text[at]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			at++
		case quoted:
		case c == ']' || c == '}':
			depth--
		case c == '[' || c == '{':
			if depth++; depth > maxDepth {
				r := Reader{text: text, at: at}
				r.failTooDeep()
				return r.err
			}
		}
	}
	return nil
}

func (r *Reader) failTooDeep() { r.Fail("the nesting is past the limit of %d levels", maxDepth) }
