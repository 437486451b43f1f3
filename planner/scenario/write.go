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
	start := s.position(s.Start)
	if s.Heading != nil {
		start.Number("heading", *s.Heading)
	}
	f.Add("start", start.Line())
	if s.Finish != nil {
		f.Add("finish", s.position(*s.Finish).Line())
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

// siteLine does without Fields, whose many small strings are slow to make for 20,000 sites in a browser.
func (s *Scenario) siteLine(site Site) string {
	line := jsontext.AppendString(append(make([]byte, 0, 160), `{"id": `...), site.ID)
	if site.Name != "" {
		line = jsontext.AppendString(append(line, `, "name": `...), site.Name)
	}
	number := func(key string, value float64) { line = jsontext.AppendNumber(append(line, key...), value) }
	if s.Geographic {
		number(`, "lat": `, site.At.Y)
		number(`, "lon": `, site.At.X)
	} else {
		number(`, "x": `, site.At.X)
		number(`, "y": `, site.At.Y)
	}
	number(`, "weight": `, site.Weight)
	if site.Required {
		line = append(line, `, "required": true`...)
	}
	if site.TurnRadius != nil {
		number(`, "turnRadius": `, *site.TurnRadius)
	}
	return string(append(line, '}'))
}

func (s *Scenario) position(at Position) (f jsontext.Fields) {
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
