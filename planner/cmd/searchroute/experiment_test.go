package main

import (
	"bytes"
	"strings"
	"testing"
)

func TestExperimentCommand(t *testing.T) {
	for _, c := range []struct {
		args   string
		status int
		want   string
	}{
		{"experiment", 0, "figure-23"},
		{"experiment table-1 --seeds 2", 0, "50 sites   2 "},
		{"experiment f12 --seeds 2 --format csv", 0, "Series,Generation,Mean,Deviation\nPopulation 60,0,"},
		{"experiment f12 --seeds 2 --format json", 0, `"seed":2`},
		{"experiment figure-99", exitUsage, `no experiment "figure-99"`},
		{"experiment f12 --seeds 0", exitUsage, "--seeds"},
		{"experiment f12 --format gpx", exitUsage, "text, csv or json"},
	} {
		var out bytes.Buffer
		if status := execute(t.Context(), strings.Fields(c.args), nil, &out, &out); status != c.status || !strings.Contains(out.String(), c.want) {
			t.Errorf("%s: status %d and\n%s\nwant status %d and %q", c.args, status, &out, c.status, c.want)
		}
	}
}
