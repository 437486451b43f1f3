package gesture

import (
	"fmt"
	"strings"
	"testing"

	"searchroute/planner/flight"
)

// diary is a surface with something to grab at x = 0.
type diary struct{ entries []string }

func (d *diary) note(words ...any) {
	d.entries = append(d.entries, strings.TrimSpace(fmt.Sprintln(words...)))
}

func (d *diary) Hover(e Event)                        { d.note("hover", e.At.X) }
func (d *diary) Tap(e Event)                          { d.note("tap", e.At.X) }
func (d *diary) Grab(e Event) bool                    { return e.At.X == 0 }
func (d *diary) Drag(e Event)                         { d.note("drag", e.Phase, e.At.X) }
func (d *diary) Pan(by flight.Point)                  { d.note("pan", by.X) }
func (d *diary) Pinch(factor float64, p flight.Point) { d.note("pinch", factor, p.X) }

func TestGestures(t *testing.T) {
	mouse := func(phase Phase, x float64) Event { return Event{Phase: phase, At: flight.Point{X: x}} }
	finger := func(id int, phase Phase, x float64) Event { return Event{phase, id, flight.Point{X: x}, true} }
	for want, events := range map[string][]Event{
		"hover 5":                      {mouse(Move, 5)},
		"tap 8":                        {finger(1, Down, 0), finger(1, Move, 8), finger(1, Up, 8)},
		"pan 8":                        {mouse(Down, 50), mouse(Move, 58), mouse(Leave, 58), mouse(Up, 58)},
		"drag move 8, drag up 8":       {mouse(Down, 0), mouse(Move, 8), mouse(Up, 8)},
		"drag move 20, drag cancel 20": {finger(1, Down, 0), finger(1, Move, 20), finger(2, Down, 90), finger(2, Up, 90), finger(1, Up, 20)},
		"pan 50, pinch 2 100, pan 5": {
			finger(1, Down, 0), finger(2, Down, 100), finger(3, Down, 7), finger(2, Move, 200), finger(2, Up, 200), finger(1, Move, 5),
		},
		"": {finger(1, Down, 0), finger(1, Cancel, 0)},
	} {
		var r Recognizer
		var d diary
		for _, e := range events {
			r.Handle(e, &d)
		}
		if got := strings.Join(d.entries, ", "); got != want {
			t.Errorf("got %q; want %q", got, want)
		}
	}
}
