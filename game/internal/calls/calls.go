// Package calls lets the page work the map by named calls, with JSON both ways.
package calls

import (
	"encoding/json"
	"fmt"
	"time"

	"searchroute/game/internal/board"
	"searchroute/planner"
	"searchroute/planner/flight"
)

type call func(request []byte) (any, error)

// Calls are what the page may ask of a board, by name.
type Calls map[string]call

type zoomRequest struct {
	Factor float64       `json:"factor"`
	About  *flight.Point `json:"about"`
}

// On returns the calls that act on a board.
func On(b *board.Board) Calls {
	routes := routeCalls{b}
	return Calls{
		"look":    command(b.SetLook),
		"world":   func(data []byte) (any, error) { return nil, b.SetWorld(data) },
		"open":    openScenario(b),
		"amend":   amendScenario(b),
		"overlay": attempt(b.SetOverlay),

		"start":    attempt(b.Start),
		"pace":     command(b.SetPace),
		"play":     command(b.Play),
		"seek":     query(b.Seek),
		"advance":  func([]byte) (any, error) { return b.Advance(time.Now()), nil },
		"reset":    action(b.Reset),
		"snapshot": func([]byte) (any, error) { return b.Snapshot() },
		"effort": query(func(settings planner.Settings) (int, error) {
			p, err := b.Problem()
			if err != nil {
				return 0, err
			}
			return planner.Effort(p, settings), nil
		}),

		"showSnapshot": attempt(b.ShowSnapshot),
		"showRoute":    attempt(b.ShowRoute),
		"highlight":    attempt(b.Highlight),
		"describe":     query(routes.describe),
		"plan":         query(routes.plan),

		"point":  command(b.Point),
		"pan":    command(b.Pan),
		"zoom":   command(func(r zoomRequest) { b.Zoom(r.Factor, r.About) }),
		"fit":    action(b.Fit),
		"reveal": attempt(b.Reveal),
		"camera": command(b.SetCamera),
		"center": func([]byte) (any, error) { return b.Center() },
	}
}

// Answer makes a call and returns {"result": …} or {"error": "…"}.
func (c Calls) Answer(name string, request []byte) []byte {
	result, err := c.make(name, request)
	var answer []byte
	if err == nil {
		answer, err = json.Marshal(map[string]any{"result": result})
	}
	if err != nil {
		answer, _ = json.Marshal(map[string]string{"error": err.Error()})
	}
	return answer
}

func (c Calls) make(name string, request []byte) (result any, err error) {
	// A panic would end the program, and take the map with it.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the map failed in %s: %v", name, cause)
		}
	}()
	if c[name] == nil {
		return nil, fmt.Errorf("the map has no call %q", name)
	}
	return c[name](request)
}

func query[Request, Result any](f func(Request) (Result, error)) call {
	return func(data []byte) (any, error) {
		var request Request
		if err := json.Unmarshal(data, &request); err != nil {
			return nil, err
		}
		return f(request)
	}
}

func attempt[Request any](f func(Request) error) call {
	return query(func(request Request) (any, error) { return nil, f(request) })
}

func command[Request any](f func(Request)) call {
	return attempt(func(request Request) error {
		f(request)
		return nil
	})
}

func action(f func()) call { return command(func(any) { f() }) }
