package format

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"searchroute/planner"
	"searchroute/planner/format/export"
	"searchroute/planner/link"
	"searchroute/planner/planfile"
	"searchroute/planner/scenario"
)

func flown(t *testing.T, finish *scenario.Position) *planfile.File {
	s := &scenario.Scenario{Geographic: true, Start: scenario.Position{X: -110.4, Y: 44}, Finish: finish, Budget: 500e3, TurnRadius: 900, Sites: slices.Clone(threeSites)}
	for i, id := range []string{"a", "007", "c"} {
		s.Sites[i].ID = id
	}
	s.Sites[1].Name, s.Sites[2].Required = `=<b>"Mine", & co`, true
	problem, err := scenario.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	file, err := planfile.New(problem, planner.Settings{Seed: 1}, scenario.Route{Visits: []int{0, 1, 2}}, 10)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestExportsReadBack(t *testing.T) {
	for _, finish := range []*scenario.Position{nil, {X: -110, Y: 44.5}} {
		file := flown(t, finish)
		want := file.Problem.Scenario
		for _, f := range export.Formats() {
			options := export.Options{Altitude: new(120.0), TurnStep: 30}
			whole := slices.Contains([]string{"json", "gpx", "kml", "geojson"}, f.Name)
			mission := f.Name == "qgc" || f.Name == "wpl"
			if mission {
				options.TurnStep = 0 // a mission does not say which of its points are sites
			} else if !whole && f.Name != "csv" && f.Name != "fpl" {
				continue
			}
			document, err := f.Write(file, options)
			if err != nil {
				t.Fatal(err)
			}
			got := mustRead(t, string(document.Data), Options{}).Scenario
			if got.Start != want.Start || !mission && (got.End() != want.End() || len(got.Sites) != 3) {
				t.Fatalf("%s: %+v", f.Name, got)
			}
			if diff := cmp.Diff(want.Sites, got.Sites); whole && diff != "" {
				t.Errorf("%s: %s", f.Name, diff)
			}
			for _, site := range want.Sites {
				if !slices.ContainsFunc(got.Sites, func(read scenario.Site) bool {
					return read.At == site.At && (whole || read.Weight == 1) && (f.Name != "csv" || read.Name == site.Name)
				}) {
					t.Errorf("%s: %+v is not among %+v", f.Name, site, got.Sites)
				}
			}
		}
	}
}

func TestPlansAndLinksKeepTheirRoute(t *testing.T) {
	file := flown(t, nil)
	fragment, err := link.Write(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{string(file.JSON()), "https://example.org/" + fragment + "\n"} {
		if got := mustRead(t, text, Options{}); got.Saved == nil || !slices.Equal(got.Saved.Plan.Visits, file.Plan.Visits) {
			t.Errorf("%.40s gave %+v", text, got)
		}
	}
}
