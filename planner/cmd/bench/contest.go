package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// contest runs the engines and the peers side by side on a suite.
type contest struct {
	data, hga, ea4op, out string
	patience              time.Duration
}

var entrants = []struct {
	name  string
	start starter
}{{"memetic", startMemetic}, {"memetic without crossover", startWithoutCrossover}, {"classic", startClassic}}

// heat is one instance's part of a contest: a trace for each entrant, a result for each peer.
type heat struct {
	instance
	traces  []trace
	results []result
}

// goal is a peer's final score, with the evaluations that the memetic engine needs for it.
type goal struct {
	File        string  `json:"file"`
	Peer        string  `json:"peer"`
	Score       float64 `json:"score"`
	Seconds     float64 `json:"seconds"`
	Evaluations int     `json:"evaluations"` // 0 if it was not reached
}

func (c contest) hold(suite string) error {
	instances, err := readSuite(c.data, suite)
	if err != nil {
		return err
	}
	var heats []heat
	for _, i := range instances {
		h, err := c.run(i)
		if err != nil {
			return err
		}
		heats = append(heats, h)
	}
	fmt.Printf("\n| %s | Cases | Mean gap | Mean time | Memetic's gap at that time | Memetic reaches that score | Its share of the time (median) |\n|---|---|---|---|---|---|---|\n", suite)
	for e, entrant := range entrants {
		fmt.Printf("| %s | %d | %.2f%% | %g s | | | |\n", entrant.name, len(heats), meanGap(heats, e, heats[0].seconds), heats[0].seconds)
	}
	var goals []goal
	var marks []mark
	for p, peer := range c.peers() {
		m, reached := compare(heats, p, peer.name)
		marks, goals = append(marks, m), append(goals, reached...)
	}
	listed, err := json.MarshalIndent(goals, "", " ")
	return errors.Join(err, os.MkdirAll(c.out, 0o755),
		os.WriteFile(filepath.Join(c.out, suite+"-goals.json"), listed, 0o644),
		os.WriteFile(filepath.Join(c.out, suite+".svg"), plot(suite, heats, marks), 0o644))
}

func (c contest) run(i instance) (heat, error) {
	h, line := heat{instance: i}, filepath.Base(i.file)
	for _, entrant := range entrants {
		t, err := follow(entrant.start, i.scenario, i.seconds)
		if err != nil {
			return h, err
		}
		h.traces, line = append(h.traces, t), line+fmt.Sprintf("; %s %g", entrant.name, t.scoreAt(i.seconds))
	}
	for _, peer := range c.peers() {
		r, err := peer.solve(i, c.patience)
		if err != nil {
			return h, err
		}
		h.results, line = append(h.results, r), line+fmt.Sprintf("; %s %g in %.1f s", peer.name, r.score, r.seconds)
	}
	fmt.Fprintln(os.Stderr, line)
	return h, nil
}

func meanGap(heats []heat, entrant int, seconds float64) (gap float64) {
	for _, h := range heats {
		gap += h.gap(h.traces[entrant].scoreAt(seconds)) / float64(len(heats))
	}
	return gap
}

// compare prints a peer's row, over the cases that it ended.
func compare(heats []heat, peer int, name string) (m mark, goals []goal) {
	var ourGap float64
	var shares []float64
	reached := 0
	for _, h := range heats {
		r := h.results[peer]
		if r == (result{}) {
			continue
		}
		m.gap, m.seconds, ourGap = m.gap+h.gap(r.score), m.seconds+r.seconds, ourGap+h.gap(h.traces[0].scoreAt(r.seconds))
		share := math.Inf(1)
		first, ok := h.traces[0].firstReaching(r.score)
		if ok {
			share, reached = first.seconds/r.seconds, reached+1
		}
		shares, goals = append(shares, share), append(goals, goal{h.file, name, r.score, r.seconds, first.evaluations})
	}
	if len(shares) == 0 {
		fmt.Printf("| %s | 0 | no result | | | | |\n", name)
		return mark{}, nil
	}
	cases := float64(len(shares))
	m = mark{name, m.seconds / cases, m.gap / cases}
	slices.Sort(shares)
	fmt.Printf("| %s | %g | %.2f%% | %.1f s | %.2f%% | in %d | 1/%.0f |\n", name, cases, m.gap, m.seconds, ourGap/cases, reached, 1/shares[len(shares)/2])
	return m, goals
}
