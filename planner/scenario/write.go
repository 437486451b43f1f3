package scenario

import (
	"cmp"

	"searchroute/planner/internal/jsontext"
)

// JSON returns the scenario's file, with a site on each line. Read gives back
// every number to the last bit.
func (s *Scenario) JSON() []byte {
	var f jsontext.Fields
	f.Number("version", 1)
	if s.Name != "" {
		f.Text("name", s.Name)
	}
	start := s.appendPosition(nil, s.Start)
	if s.Heading != nil {
		start.Number("heading", *s.Heading)
	}
	f.Add("start", start.Line())
	if s.Finish != nil {
		f.Add("finish", s.appendPosition(nil, *s.Finish).Line())
	}
	f.Number("budget", s.Budget)
	f.Number("turnRadius", s.TurnRadius)
	f.Text("turnModel", cmp.Or(s.TurnModel, Waypoint))
	f.Number("sensorRange", s.SensorRange)
	if s.RoundLegs {
		f.Add("roundLegs", "true")
	}
	if s.Unit != "" {
		f.Text("unit", string(s.Unit))
	}
	if s.Aircraft != (Aircraft{}) {
		f.Add("aircraft", s.Aircraft.line())
	}
	f.Add("sites", jsontext.Column(s.Sites, s.siteLine))
	f.Add("fixedOrder", jsontext.List(s.FixedOrder, jsontext.String))
	return []byte(f.Block() + "\n")
}

// MarshalJSON lets a scenario be part of a larger document.
func (s Scenario) MarshalJSON() ([]byte, error) { return s.JSON(), nil }

func (s *Scenario) siteLine(site Site) string {
	f := make(jsontext.Fields, 0, 7)
	f.Text("id", site.ID)
	if site.Name != "" {
		f.Text("name", site.Name)
	}
	f = s.appendPosition(f, site.At)
	f.Number("weight", site.Weight)
	if site.Required {
		f.Add("required", "true")
	}
	if site.TurnRadius != nil {
		f.Number("turnRadius", *site.TurnRadius)
	}
	return f.Line()
}

func (s *Scenario) appendPosition(f jsontext.Fields, at Position) jsontext.Fields {
	if s.Geographic {
		f.Number("lat", at.Y)
		f.Number("lon", at.X)
	} else {
		f.Number("x", at.X)
		f.Number("y", at.Y)
	}
	return f
}

func (a Aircraft) line() string {
	var f jsontext.Fields
	keys := []string{"speed", "endurance", "reserve", "bankAngle"}
	for i, value := range []float64{a.Speed, a.Endurance, a.Reserve, a.BankAngle} {
		if value != 0 {
			f.Number(keys[i], value)
		}
	}
	return f.Line()
}
