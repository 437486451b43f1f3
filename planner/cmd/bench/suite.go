package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"searchroute/planner/format"
	"searchroute/planner/scenario"
)

// instance is one row of suites.tsv.
type instance struct {
	file      string
	scenario  *scenario.Scenario
	seconds   float64
	reference float64
}

// gap is the shortfall from the reference, in percent.
func (i instance) gap(score float64) float64 { return 100 * (1 - score/i.reference) }

func readSuite(data, suite string) (instances []instance, err error) {
	folder, err := filepath.Abs(filepath.Join(data, "benchmarks"))
	if err != nil {
		return nil, err
	}
	table, err := os.ReadFile(filepath.Join(folder, "suites.tsv"))
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(table)) {
		if cells := strings.Split(line, "\t"); cells[0] == suite {
			next, err := readInstance(folder, cells)
			if err != nil {
				return nil, fmt.Errorf("%q: %w", line, err)
			}
			instances = append(instances, next)
		}
	}
	if len(instances) == 0 {
		return nil, errors.New("no such suite")
	}
	return instances, nil
}

func readInstance(folder string, cells []string) (instance, error) {
	if len(cells) < 5 || cells[2] != "" {
		return instance{}, errors.New("want a suite, a file, no flags, seconds and a reference")
	}
	file := filepath.Join(folder, cells[1])
	seconds, secondsErr := strconv.ParseFloat(cells[3], 64)
	reference, referenceErr := strconv.ParseFloat(strings.TrimSpace(cells[4]), 64)
	content, err := os.ReadFile(file)
	if err = errors.Join(secondsErr, referenceErr, err); err != nil {
		return instance{}, err
	}
	read, err := format.Read(file, content, format.Options{})
	if err != nil {
		return instance{}, err
	}
	return instance{file, read.Scenario, seconds, reference}, nil
}
