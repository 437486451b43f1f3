package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"
)

// peer is a published solver, built elsewhere.
type peer struct {
	name      string
	program   string
	arguments func(instance) []string
	// score finds the result in the file named by report.
	report string
	score  *regexp.Regexp
}

// result is where a peer ended; it is zero if the peer did not end in time.
type result struct{ score, seconds float64 }

func (c contest) peers() (peers []peer) {
	if c.hga != "" {
		peers = append(peers, peer{"HGA", c.hga, func(i instance) []string {
			return []string{i.file, "route.txt", fmt.Sprint(i.seconds), "2000000000", "1"}
		}, "route.txt", regexp.MustCompile(`ROUTE_SCORE\s*:\s*([\d.]+)`)})
	}
	if c.ea4op != "" {
		peers = append(peers, peer{"EA4OP", c.ea4op, func(i instance) []string {
			return []string{"opt", "--op-exact", "0", "--seed", "1", i.file}
		}, "stats.json", regexp.MustCompile(`"val":\s*([\d.]+)`)})
	}
	return peers
}

// solve runs the peer in a scratch folder, and counts its CPU time.
func (p peer) solve(i instance, patience time.Duration) (result, error) {
	program, err := filepath.Abs(p.program)
	if err != nil {
		return result{}, err
	}
	folder, err := os.MkdirTemp("", "peer")
	if err != nil {
		return result{}, err
	}
	defer os.RemoveAll(folder)
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	command := exec.CommandContext(ctx, program, p.arguments(i)...)
	command.Dir = folder
	if err = command.Run(); ctx.Err() != nil {
		return result{}, nil
	}
	report, _ := os.ReadFile(filepath.Join(folder, p.report))
	scores := p.score.FindAllSubmatch(report, -1)
	if err != nil || len(scores) == 0 {
		return result{}, fmt.Errorf("%s gave no score for %s: %w", p.name, i.file, err)
	}
	score, err := strconv.ParseFloat(string(scores[len(scores)-1][1]), 64)
	return result{score, (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds()}, err
}
