package format

import (
	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/format/internal/xmltext"
)

type gpxPoint struct {
	line     int
	lat, lon string
	fields   []sheet.Field
}

type gpxRoute struct {
	line   int
	name   string
	points []gpxPoint
}

// readGPX takes the waypoints or, in a file that has none, the routes' points.
func (r *reader) readGPX(doc *xmltext.Reader) *sheet.Records {
	r.Kind = "GPX"
	records := sheet.NewRecords("line", "latitude", "longitude")
	places := map[[2]string]bool{}
	add := func(p gpxPoint) {
		places[[2]string{p.lat, p.lon}] = true
		doc.Stop(records.Add(p.line, []string{p.lat, p.lon}, p.fields))
	}
	var routes []gpxRoute
	doc.Children(func(e xmltext.Element) {
		switch line := doc.Line(); e.Name {
		case "wpt":
			add(readGPXPoint(doc, e))
		case "rte":
			routes = append(routes, readGPXRoute(doc))
		case "trk":
			doc.Stop(r.skipItem("line", line, readGPXRoute(doc).name, "it is a track, not a point"))
		}
	})
	fromRoutes := records.Len() == 0
	for _, route := range routes {
		others := 0
		for _, p := range route.points {
			// A route that was exported from here marks its ends.
			if purpose := purposeOf(valueOf(p.fields, "type")); purpose == start || purpose == finish {
				p.fields = append(p.fields, sheet.Field{Name: "role", Value: purpose})
				add(p)
			} else if fromRoutes {
				add(p)
			} else if !places[[2]string{p.lat, p.lon}] {
				others++
			}
		}
		if others > 0 {
			doc.Stop(r.skipItem("line", route.line, route.name, "the sites are the file's waypoints, which leaves out "+count(others, "point")+" of this route"))
		}
	}
	return records
}

func readGPXRoute(doc *xmltext.Reader) gpxRoute {
	route := gpxRoute{line: doc.Line()}
	doc.Children(func(e xmltext.Element) {
		switch {
		case e.Name == "name":
			route.name = doc.Text()
		case e.Name == "rtept" && len(route.points) <= sheet.MaxRows:
			route.points = append(route.points, readGPXPoint(doc, e))
		}
	})
	return route
}

func readGPXPoint(doc *xmltext.Reader, e xmltext.Element) gpxPoint {
	p := gpxPoint{line: doc.Line(), lat: e.Attribute("lat"), lon: e.Attribute("lon")}
	p.fields = appendLeaves(nil, doc, "")
	return p
}
