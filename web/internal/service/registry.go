// Package service lets the page call Go functions in a worker by name, with
// JSON and, beside it, raw bytes. Calls come one at a time.
package service

import (
	"bytes"
	"encoding/json"
	"fmt"

	"searchroute/planner/scenario"
)

// Registry holds one worker's calls. The zero value is ready to use.
type Registry struct {
	calls map[string]func(request, data []byte) ([]byte, []byte, error)
	// problem is the last one asked for, and source is its scenario's JSON.
	problem *scenario.Problem
	source  []byte
}

// Handle adds a call. The text of its error is shown to the user.
func Handle[In, Out any](r *Registry, name string, call func(In) (Out, error)) {
	HandleBytes(r, name, func(in In, _ []byte) (Out, []byte, error) {
		out, err := call(in)
		return out, nil, err
	})
}

// HandleBytes adds a call that also takes or gives the bytes of a file.
func HandleBytes[In, Out any](r *Registry, name string, call func(In, []byte) (Out, []byte, error)) {
	if r.calls == nil {
		r.calls = map[string]func(request, data []byte) ([]byte, []byte, error){}
	}
	r.calls[name] = func(request, data []byte) ([]byte, []byte, error) {
		var in In
		if err := json.Unmarshal(request, &in); err != nil {
			return nil, nil, err
		}
		out, data, err := call(in, data)
		if err != nil {
			return nil, nil, err
		}
		response, err := json.Marshal(out)
		return response, data, err
	}
}

// Call runs a call. A panic in it becomes an error, so that the worker lives on.
func (r *Registry) Call(name string, request, data []byte) (response, responseData []byte, err error) {
	call, ok := r.calls[name]
	if !ok {
		return nil, nil, fmt.Errorf("the worker has no call named %q", name)
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error in %s: %v", name, cause)
		}
	}()
	return call(request, data)
}

// Problem reads and lays out a scenario. Most calls in a row are about the
// same one, so the last is kept.
func (r *Registry) Problem(source json.RawMessage) (*scenario.Problem, error) {
	if r.problem != nil && bytes.Equal(source, r.source) {
		return r.problem, nil
	}
	var s scenario.Scenario
	if err := json.Unmarshal(source, &s); err != nil {
		return nil, err
	}
	problem, err := scenario.NewProblem(&s)
	if err != nil {
		return nil, err
	}
	r.problem, r.source = problem, source
	return problem, nil
}
