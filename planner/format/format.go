// Package format reads the files that users have: scenarios, saved plans,
// benchmark instances, and lists of sites from spreadsheets, GIS tools, GPS
// units and ground stations.
package format

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"searchroute/planner/scenario"
)

// MaxBytes is the size limit of a file, also once it is unpacked.
const MaxBytes = 32 << 20

var errTooLarge = errors.New("the file is past the limit of 32 MB")

// Result is what a file holds, and what reading it had to leave out or assume.
type Result struct {
	// Kind names the format for people, such as "table" or "GPX".
	Kind string
	// Scenario is whole and valid, but for what Lacks lists.
	Scenario *scenario.Scenario
	// Lacks holds "start" and "budget" where a site file does not give them.
	Lacks    []string
	Warnings []string
	Skipped  []Skip
	// Questions are the ambiguities that Options left open. Until they are
	// answered, Scenario is only a preview that assumes each first choice.
	Questions []Question
}

// Skip is an item of the file that did not become a site.
type Skip struct {
	Item   string `json:"item"`
	Reason string `json:"reason"`
}

// Read tells a file's format from its content and reads it. The name only
// titles a scenario that has no name of its own.
func Read(name string, data []byte, options Options) (*Result, error) {
	if len(data) > MaxBytes {
		return nil, errTooLarge
	}
	r := &reader{options: options, Result: Result{Scenario: &scenario.Scenario{Name: titleOf(name)}}}
	if err := r.read(data); err != nil {
		return nil, err
	}
	if err := r.Scenario.Validate(); err != nil {
		return nil, err
	}
	return &r.Result, nil
}

// reader is a Result in the making.
type reader struct {
	Result
	options Options
}

func (r *reader) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

func titleOf(fileName string) string {
	base := fileName[strings.LastIndexAny(fileName, `/\`)+1:]
	return strings.ToValidUTF8(strings.TrimSuffix(base, path.Ext(base)), "")
}
