package main

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"searchroute/planner/format"
	"searchroute/planner/planfile"
	"searchroute/planner/scenario"
)

const siteList = "name,lat,lon,depth\nBase,46,-119,1\nCamp,tbc,,2\nRidge,46.5,-119.5,3\n"

func wantFailure(t *testing.T, got outcome, status int, words ...string) {
	t.Helper()
	for _, word := range words {
		if got.status != status || got.stdout != "" || !strings.Contains(got.stderr, word) {
			t.Errorf("got %+v; want status %d and %q", got, status, word)
		}
	}
}

func TestSitesPrintsWhatWasRead(t *testing.T) {
	got := call(t, "sites", tempFile(t, "list.csv", siteList), "--weight-column", "depth")
	var sites []map[string]any
	if err := json.Unmarshal([]byte(got.stdout), &sites); err != nil {
		t.Fatal(err, got)
	}
	want := []map[string]any{
		{"id": "Base", "name": "Base", "lat": 46.0, "lon": -119.0, "weight": 1.0},
		{"id": "Ridge", "name": "Ridge", "lat": 46.5, "lon": -119.5, "weight": 3.0},
	}
	if diff := cmp.Diff(want, sites); diff != "" || !strings.Contains(got.stderr, "skipped line 3 (Camp)") {
		t.Error(diff, got.stderr)
	}
}

func TestQuestionsNameTheirFlags(t *testing.T) {
	path := tempFile(t, "list.txt", "Hut;47.39;8.54\n")
	wantFailure(t, call(t, "sites", path), exitFailure, "line 1", "--axes lat-lon", "--axes lon-lat")
	wantFailure(t, call(t, "sites", path, "--axes", "sideways"), exitUsage, "--axes")
	if got := succeed(t, "sites", path, "--axes", "lon-lat"); !strings.Contains(got, `"lat": 8.54`) {
		t.Error(got)
	}
}

func TestEveryOptionHasAFlag(t *testing.T) {
	for field := range reflect.TypeFor[format.Options]().Fields() {
		if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); newSitesCommand().Flag(name) == nil || newPlanCommand().Flag(name) == nil {
			t.Errorf("there is no --%s", name)
		}
	}
}

func TestSiteFileNamesWhatItLacks(t *testing.T) {
	path := tempFile(t, "list.csv", siteList)
	wantFailure(t, call(t, "plan", path), exitUsage, "--start", "--budget")
	wantFailure(t, call(t, "plan", path, "--start", "Nowhere", "--budget", "1km"), exitFailure, "--start", "Nowhere")
	wantFailure(t, call(t, "plan", tempFile(t, "plane.csv", "x,y\n1,2\n"), "--start", "0,0", "--budget", "9km"), exitUsage, "no unit")
	if got := call(t, "plan", path, "--start", "Base"); strings.Contains(got.stderr, "--start") || !strings.Contains(got.stderr, "--budget") {
		t.Error(got.stderr)
	}
}

func TestFlagsCompleteASiteFile(t *testing.T) {
	text := succeed(t, "plan", tempFile(t, "list.csv", siteList), "--start", "base", "--finish", "46°30'N 119°W", "--budget", "100nm",
		"--turn-radius", "900", "--heading", "90", "--evaluations", "200", "--format", "json")
	file, _, err := planfile.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	s := file.Problem.Scenario
	if s.Start != (scenario.Position{X: -119, Y: 46}) || s.End() != (scenario.Position{X: -119, Y: 46.5}) || s.Budget != 185200 || s.Unit != "nm" || s.TurnRadius != 900 || *s.Heading != 90 {
		t.Errorf("%+v", s)
	}
}
