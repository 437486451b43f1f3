package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func callWithin(ctx context.Context, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := execute(ctx, args, strings.NewReader(""), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func call(t *testing.T, args ...string) outcome { return callWithin(t.Context(), args...) }

// succeed returns what a command that must not fail has printed.
func succeed(t *testing.T, args ...string) string {
	t.Helper()
	got := call(t, args...)
	if got.status != 0 {
		t.Fatalf("%v: status %d: %s", args, got.status, got.stderr)
	}
	return got.stdout
}

func tempFile(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func contentOf(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
