// Command examples prints the page's examples as JSON, so that the page can show them without its worker.
package main

import (
	"encoding/json"
	"log"
	"os"

	"searchroute/planner/examples"
	"searchroute/planner/scenario"
)

func main() {
	type entry struct {
		examples.Example
		Scenario *scenario.Scenario `json:"scenario"`
	}
	var entries []entry
	for _, example := range examples.All() {
		entries = append(entries, entry{example, example.Scenario()})
	}
	if err := json.NewEncoder(os.Stdout).Encode(entries); err != nil {
		log.Fatal(err)
	}
}
