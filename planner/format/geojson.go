package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"searchroute/planner/format/internal/sheet"
	"searchroute/planner/internal/jsontext"
)

// feature is a GeoJSON feature, or a bare geometry.
type feature struct {
	id     string
	fields []sheet.Field
	points [][]string
	// shape is the first geometry that is not a point.
	shape string
}

type geoJSON struct {
	*reader
	doc      *jsontext.Reader
	records  *sheet.Records
	features int
	system   string
}

func (r *reader) readGeoJSON(data []byte) error {
	r.Kind = "GeoJSON"
	g := geoJSON{reader: r, doc: jsontext.Peek(data), records: sheet.NewRecords("feature", "longitude", "latitude")}
	listed := false
	root := g.feature(func(key string) {
		if key == "features" || key == "Marker" { // the second is CalTopo's from before it wrote GeoJSON
			listed = true
			g.doc.Array(func() { g.add(g.feature(nil)) })
		} else {
			g.doc.Skip()
		}
	})
	if !listed {
		g.add(root)
	}
	if err := endOf(g.doc); err != nil {
		return err
	}
	if system := strings.ToUpper(g.system); system != "" && !strings.HasSuffix(system, "CRS84") && !strings.HasSuffix(system, ":4326") {
		return fmt.Errorf("the coordinate system %s is not read; export the file in WGS 84 (EPSG:4326)", quote(g.system))
	}
	return r.readRecords(g.records)
}

// feature reads an object, leaving the members that it does not know to other, if there is one.
func (g *geoJSON) feature(other func(key string)) feature {
	var f feature
	var kind, coordinates string
	doc := g.doc
	doc.Object(func(key string) {
		switch key {
		case "type":
			kind = scalar(doc)
		case "coordinates":
			coordinates = doc.Skip()
		case "id":
			f.id = scalar(doc)
		case "label":
			f.fields = append(f.fields, sheet.Field{Name: key, Value: scalar(doc)})
		case "properties":
			f.fields = appendMembers(f.fields, doc)
		case "geometry":
			f.merge(g.feature(nil))
		case "geometries":
			doc.Array(func() { f.merge(g.feature(nil)) })
		case "position":
			position := appendMembers(nil, doc)
			f.points = append(f.points, []string{valueOf(position, "lng"), valueOf(position, "lat")})
		case "crs":
			g.readSystem()
		default:
			if other == nil {
				doc.Skip()
			} else {
				other(key)
			}
		}
	})
	g.readCoordinates(&f, kind, coordinates)
	return f
}

func (f *feature) merge(part feature) {
	f.points, f.shape = append(f.points, part.points...), cmp.Or(f.shape, part.shape)
}

// readCoordinates comes after the object, because "type" may follow "coordinates".
func (g *geoJSON) readCoordinates(f *feature, kind, coordinates string) {
	if coordinates == "" {
		return
	}
	if !strings.EqualFold(kind, "Point") && !strings.EqualFold(kind, "MultiPoint") {
		f.shape = shapeWord(kind)
		return
	}
	list := jsontext.Peek([]byte(coordinates))
	point := func() {
		if len(f.points) <= sheet.MaxRows {
			f.points = append(f.points, append(scalars(list), "", "")[:2])
		} else {
			list.Skip()
		}
	}
	if strings.EqualFold(kind, "Point") {
		point()
	} else {
		list.Array(point)
	}
}

func (g *geoJSON) readSystem() {
	g.system = "with no name"
	g.doc.Object(func(key string) {
		if key != "properties" {
			g.doc.Skip()
			return
		}
		members := appendMembers(nil, g.doc)
		g.system = cmp.Or(valueOf(members, "name"), valueOf(members, "href"), "EPSG:"+valueOf(members, "code"))
	})
}

func (g *geoJSON) add(f feature) {
	g.features++
	// CalTopo's ids are long and random, and its folders are features too.
	class := valueOf(f.fields, "class")
	if calTopo := class != "" && valueOf(f.fields, "title") != ""; !calTopo {
		f.fields = append(f.fields, sheet.Field{Name: "id", Value: f.id})
	}
	if len(f.points) > 1 { // they cannot share one id
		f.fields = slices.DeleteFunc(f.fields, func(field sheet.Field) bool { return strings.EqualFold(field.Name, "id") })
	}
	for _, point := range f.points {
		g.doc.Check(g.records.Add(g.features, point, f.fields))
	}
	reason := ""
	switch {
	case f.shape != "" && len(f.points) > 0:
		reason = "its " + f.shape + " is left out; only points are sites"
	case f.shape != "":
		reason = "it is a " + f.shape + ", not a point"
	case len(f.points) > 0:
		return
	case class == "Folder":
		reason = "it is a folder, not a point"
	default:
		reason = "it has no coordinates"
	}
	g.doc.Check(g.skipItem("feature", g.features, cmp.Or(valueOf(f.fields, "name"), valueOf(f.fields, "title"), valueOf(f.fields, "Name"), valueOf(f.fields, "NAME")), reason))
}
