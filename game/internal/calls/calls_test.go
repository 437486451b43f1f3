package calls

import (
	"strings"
	"testing"

	"searchroute/game/internal/board"
)

const triangle = `{"version": 1, "start": {"x": 0, "y": 0}, "budget": 12, "sites": [
	{"id": "a", "x": 3, "y": 0, "weight": 2}, {"id": "b", "x": 3, "y": 4}, {"id": "c", "x": 0, "y": 4}]}`

func open() Calls {
	calls := On(board.New(func(string, any) {}))
	calls.Answer("open", []byte(triangle))
	return calls
}

func TestAnswers(t *testing.T) {
	for _, c := range []struct{ name, request, want string }{
		{"describe", `{"visits": [0, 1]}`, `"score":3,"length":12,"straightLength":12,"visited":2,"covered":2,"legs"`},
		{"describe", `{"visits": [0, 1]}`, `{"site":1,"length":4,"total":7,"score":3,"turn":"","gained":[1]}`},
		{"describe", `{"visits": [0, 1, 2]}`, `"overBudget":"no route fits the budget of 12`},
		{"describe", `{"visits": [0, 0]}`, `{"error":"the route visits site \"a\" too often"}`},
		{"plan", `{"route": {"visits": [0]}, "run": {"seed": 7, "evaluations": 5}}`, `\"seed\": 7`},
		{"open", `{"version": 1}`, `"error"`},
		{"amend", `{"keepFirst": 2, "keepLast": 2}`, `not one of the open scenario`},
		{"seek", `5`, `no run has been started`},
		{"overlay", `{"lines": [{"through": ["start", 3]}]}`, `no site 3`},
		{"sing", ``, `no call \"sing\"`},
	} {
		if got := string(open().Answer(c.name, []byte(c.request))); !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s; want %s in it", c.name, c.request, got, c.want)
		}
	}
}

func TestAnAmendmentReplacesOnlyItsSitesAndIsCheckedAsAWhole(t *testing.T) {
	calls := open()
	amend := func(id string) string {
		return string(calls.Answer("amend", []byte(`{"keepFirst": 1, "keepLast": 1, "fixedOrder": ["c"], "scenario":
			{"version": 1, "start": {"x": 0, "y": 0}, "budget": 20, "sites": [{"id": "`+id+`", "x": 3, "y": 4, "weight": 5}]}}`)))
	}
	for _, c := range [][2]string{
		{amend("a"), "the id is repeated"},
		{amend("d"), `{"result":null}`},
		{string(calls.Answer("describe", []byte(`{"visits": [0, 1, 2]}`))), `"score":8,"length":14,`},
		{string(calls.Answer("describe", []byte(`{"visits": [0]}`))), `fixed order at site \"c\"`},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("got %s; want %s in it", c[0], c[1])
		}
	}
}

func TestNoCallNeedsAScenarioToSurvive(t *testing.T) {
	calls := On(board.New(func(string, any) {}))
	for name := range calls {
		if got := string(calls.Answer(name, []byte("null"))); strings.Contains(got, "the map failed") {
			t.Errorf("%s: %s", name, got)
		}
	}
}
