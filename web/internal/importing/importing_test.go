package importing

import (
	"strings"
	"testing"

	"searchroute/planner/scenario"
)

func TestTheSuggestedFlightReachesSomeSite(t *testing.T) {
	for text, start := range map[string]string{
		"name,lat,lon\nA,46,-119\nB,46.5,-119\nC,47,-118":    "A",
		"name,lat,lon\nWest,0,-15\nMiddle,0,1\nEast,0,15":    "Middle",
		"name,lat,lon\nA,-17,179.9\nB,-17,-179.9":            "A",
		"name,x,y\nA,0,0\nB,0,0\nC,0,0\nD,0.003,0":           "A",
		"name,lat,lon,role\nHome,46,-119,start\nB,46.5,-119": "",
	} {
		got, err := read(readRequest{}, []byte(text))
		if err != nil || got.Suggested.Start != start {
			t.Fatalf("%s\ngave %+v, %v", text, got.Suggested, err)
		}
		got.Scenario.Budget = got.Suggested.Budget
		s, err := complete(completeRequest{Scenario: got.Scenario, Start: start})
		if err != nil {
			t.Fatal(err)
		}
		problem, _ := scenario.NewProblem(s)
		if _, err := problem.Plan(scenario.Route{Visits: problem.Choices[:1]}); err != nil {
			t.Errorf("%s\n%v", text, err)
		}
	}
}

func TestSitesBeyondTheProjectionAreRefused(t *testing.T) {
	got, _ := read(readRequest{}, []byte("name,lat,lon\nA,0,0\nFar,0,40"))
	if _, err := complete(completeRequest{Scenario: got.Scenario, Start: "A"}); err == nil || !strings.Contains(err.Error(), "2,000 km") {
		t.Error(err)
	}
}
