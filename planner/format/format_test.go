package format

import (
	"fmt"
	"slices"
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

// wantSites compares each site as "id lat lon weight", or "id x=… y=… weight" on a plane.
func wantSites(t *testing.T, text string, options Options, want ...string) *Result {
	t.Helper()
	result := mustRead(t, text, options)
	var got []string
	for _, site := range result.Scenario.Sites {
		at := fmt.Sprintf("x=%.7g y=%.7g", site.At.X, site.At.Y)
		if result.Scenario.Geographic {
			at = fmt.Sprintf("%.7g %.7g", site.At.Y, site.At.X)
		}
		got = append(got, fmt.Sprintf("%s %s %g", site.ID, at, site.Weight))
	}
	if !slices.Equal(got, want) || len(result.Questions) > 0 {
		t.Errorf("%s\ngave %q, want %q; asked %v", text, got, want, result.Questions)
	}
	return result
}

// wantSkipped takes the start of each "item: reason".
func wantSkipped(t *testing.T, result *Result, want ...string) {
	t.Helper()
	if !slices.EqualFunc(result.Skipped, want, func(skip Skip, start string) bool { return strings.HasPrefix(skip.Item+": "+skip.Reason, start) }) {
		t.Errorf("skipped %q, want %q", result.Skipped, want)
	}
}

func wantWarning(t *testing.T, result *Result, words ...string) {
	t.Helper()
	wantWords(t, strings.Join(result.Warnings, "\n"), words...)
}
