package learning

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"searchroute/planner/learn"
)

// A lesson must be true of its own run, and must not owe that to a lucky seed.
func TestEachLessonsClaimsAreTrue(t *testing.T) {
	const otherSeeds, mayFail = 3, 1
	files, _ := filepath.Glob("../../lessons/*.md")
	if len(files) == 0 {
		t.Fatal("there are no lessons")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			lesson, err := learn.ReadLesson(string(text))
			if err != nil {
				t.Fatal(err)
			}
			var failures []string
			for other := range otherSeeds + 1 {
				outcome, err := lesson.Outcome()
				if err != nil || other == 0 && len(outcome.Untrue) > 0 {
					t.Fatal(outcome.Untrue, err)
				}
				if len(outcome.Untrue) > 0 {
					failures = append(failures, strings.Join(outcome.Untrue, ", "))
				}
				for i := range lesson.Runs {
					lesson.Runs[i].Settings.Seed++
				}
			}
			if len(failures) > mayFail {
				t.Errorf("with the next %d seeds: %q", otherSeeds, failures)
			}
		})
	}
}
