package format

import (
	"errors"
	"strings"

	"searchroute/planner/format/internal/charset"
)

func (r *reader) read(data []byte) error {
	text, guess, err := charset.Decode(data, r.options.Encoding)
	if err != nil {
		return err
	}
	if guess != nil {
		r.warn("the text is not Unicode and was read as %s, which gives %q on line %d; if that is wrong, set the encoding", guess.Encoding, guess.Word, guess.Line)
	}
	switch start := strings.TrimSpace(text); {
	case start == "":
		return errors.New("the file is empty")
	case isOPLib(start):
		return r.readOPLib(text)
	case isChao(start):
		return r.readChao(text)
	}
	return errors.New("the file's format is not known")
}
