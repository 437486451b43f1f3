package format

import (
	"strings"
	"testing"
)

func mustRead(t *testing.T, text string, options Options) *Result {
	t.Helper()
	result, err := Read("test", []byte(text), options)
	if err != nil {
		t.Fatalf("%s\nwas refused: %v", text, err)
	}
	return result
}

func wantRefusal(t *testing.T, text string, words ...string) {
	t.Helper()
	_, err := Read("test", []byte(text), Options{})
	if err == nil {
		t.Errorf("%.300s\nwas accepted; want a refusal with %q", text, words)
		return
	}
	wantWords(t, err.Error(), words...)
}

func wantWords(t *testing.T, message string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(message, word) {
			t.Errorf("%q lacks %q", message, word)
		}
	}
}
