package bridge

import (
	"strings"
	"testing"

	"searchroute/game/board"
)

const triangle = `{"version": 1, "start": {"x": 0, "y": 0}, "budget": 12, "sites": [
	{"id": "a", "x": 3, "y": 0, "weight": 2}, {"id": "b", "x": 3, "y": 4}, {"id": "c", "x": 0, "y": 4}]}`

func open() Calls {
	calls := CallsOn(board.New(func(string, any) {}))
	calls.Answer("fitted", []byte(triangle))
	return calls
}

func TestAnswers(t *testing.T) {
	for _, c := range []struct{ name, request, want string }{
		{"describe", `{"visits": [0, 1]}`, `"score":3,"length":12,"straightLength":12,"visited":2,"covered":2,"legs"`},
		{"describe", `{"visits": [0, 1]}`, `{"site":1,"length":4,"total":7,"score":3,"turn":"","gained":[1]}`},
		{"describe", `{"visits": [0, 1, 2]}`, `"overBudget":"no route fits the budget of 12`},
		{"describe", `{"visits": [0, 0]}`, `{"error":"the route visits site \"a\" too often"}`},
		{"detour", `{"route": {"visits": [0, 1]}, "site": 2}`, `{"result":2}`},
		{"detour", `{"route": {"visits": []}, "site": 3}`, `no such site`},
		{"plan", `{"route": {"visits": [0]}, "run": {"seed": 7, "evaluations": 5}}`, `\"seed\": 7`},
		{"edited", `{"version": 1}`, `"error"`},
		{"seek", `5`, `no run has been started`},
		{"overlay", `{"lines": [{"through": ["start", 3]}]}`, `no site 3`},
		{"sing", ``, `no call \"sing\"`},
	} {
		if got := string(open().Answer(c.name, []byte(c.request))); !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s; want %s in it", c.name, c.request, got, c.want)
		}
	}
}

func TestNoCallNeedsAScenarioToSurvive(t *testing.T) {
	calls := CallsOn(board.New(func(string, any) {}))
	for name := range calls {
		if got := string(calls.Answer(name, []byte("null"))); strings.Contains(got, "the map failed") {
			t.Errorf("%s: %s", name, got)
		}
	}
}
