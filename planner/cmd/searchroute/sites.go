package main

import (
	"github.com/spf13/cobra"

	"searchroute/planner/internal/jsontext"
	"searchroute/planner/scenario"
)

func newSitesCommand() *cobra.Command {
	var file fileFlags
	var path string
	cmd := &cobra.Command{
		Use:   "sites FILE",
		Short: "Show the sites of a file as they are read",
		Long: `Write a file's sites as a JSON array of {id, name, lat, lon or x, y, weight}.

What was skipped or assumed goes to standard error. A FILE of - is standard input.`,
		Example: `  searchroute sites survey.xlsx --sheet "Day 2" --weight-column Priority
  searchroute sites grid.csv --utm-zone 10T`,
		Args: oneInput,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkDestination(path, args[0]); err != nil {
				return err
			}
			result, err := file.read(cmd, args[0])
			if err != nil {
				return err
			}
			s := result.Scenario
			return deliver(cmd, path, []byte(jsontext.Column(s.Sites, func(site scenario.Site) string { return siteLine(site, s.Geographic) })+"\n"))
		},
	}
	cmd.Flags().SortFlags = false
	file.register(cmd)
	registerOutputPath(cmd, &path)
	return cmd
}

func siteLine(site scenario.Site, geographic bool) string {
	var f jsontext.Fields
	f.Text("id", site.ID)
	f.Add("name", jsontext.String(site.Name))
	if geographic {
		f.Number("lat", site.At.Y)
		f.Number("lon", site.At.X)
	} else {
		f.Number("x", site.At.X)
		f.Number("y", site.At.Y)
	}
	f.Number("weight", site.Weight)
	if site.Required {
		f.Add("required", "true")
	}
	return f.Line()
}
