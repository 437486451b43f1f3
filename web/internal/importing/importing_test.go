package importing

import (
	"fmt"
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
		if done, err := complete(got.Scenario, completeRequest{Start: start}); err != nil || done.TooFar != nil {
			t.Fatal(done, err)
		}
		problem, _ := scenario.NewProblem(got.Scenario)
		if _, err := problem.Plan(scenario.Route{Visits: problem.Choices[:1]}); err != nil {
			t.Errorf("%s\n%v", text, err)
		}
	}
}

func TestSitesBeyondTheProjectionAreSetApart(t *testing.T) {
	// The last two lie 1,993 km and 2,004 km from A.
	got, _ := read(readRequest{}, []byte("name,lat,lon\nA,0,0\nNear,0,17.9\nFar,0,18"))
	done, err := complete(got.Scenario, completeRequest{Start: "A"})
	if err != nil || fmt.Sprint(done.TooFar) != "[{Far it is 2004 km from the flight}]" || len(got.Scenario.Sites) != 2 {
		t.Error(done, err)
	}
	if _, err := scenario.NewProblem(got.Scenario); err != nil {
		t.Error(err)
	}
	if _, err := complete(got.Scenario, completeRequest{Start: "60, 0"}); err == nil || !strings.Contains(err.Error(), "2,000 km") {
		t.Error(err)
	}
}

func TestAStrayRowDoesNotMoveTheSuggestedFlight(t *testing.T) {
	const rows = "A,46,-119\nB,46.1,-119\nC,46,-119.1\nD,46.1,-119.2\n"
	for _, text := range []string{rows + "Stray,46,119", "Stray,0,0\n" + rows} {
		got, _ := read(readRequest{}, []byte("name,lat,lon\n"+text))
		if got.Suggested.Start == "Stray" || got.Suggested.Budget > 100e3 {
			t.Errorf("%s\ngave %+v", text, got.Suggested)
		}
	}
}
