package format

import (
	"cmp"

	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/format/internal/xmltext"
)

// readFPL takes the waypoint table of a Garmin flight plan, where each place is listed once.
func (r *reader) readFPL(doc *xmltext.Reader) *sheet.Records {
	r.Kind = "Garmin flight plan"
	records := sheet.NewRecords("line", "latitude", "longitude", "identifier", "name")
	doc.Find("waypoint", func(xmltext.Element) {
		line, fields := doc.Line(), appendLeaves(nil, doc, "")
		id := valueOf(fields, "identifier")
		cells := []string{valueOf(fields, "lat"), valueOf(fields, "lon"), id, cmp.Or(valueOf(fields, "comment"), id)}
		doc.Stop(records.Add(line, cells, []sheet.Field{{Name: "type", Value: valueOf(fields, "type")}, {Name: "role", Value: fplPurpose(id, valueOf(fields, "comment"))}}))
	})
	return records
}
