package scenario

import (
	"fmt"

	"searchroute/planner/geo"
	"searchroute/planner/internal/jsontext"
)

// Read reads and validates a scenario file. The warnings name unknown keys.
func Read(data []byte) (s *Scenario, warnings []string, err error) {
	r := reader{Reader: jsontext.NewReader(data), scenario: &Scenario{TurnModel: Waypoint, Sites: []Site{}}}
	r.read()
	if err := firstOf(r.Err(), r.scenario.Validate()); err != nil {
		return nil, nil, err
	}
	return r.scenario, r.Warnings(), nil
}

// UnmarshalJSON is Read without the warnings.
func (s *Scenario) UnmarshalJSON(data []byte) error {
	read, _, err := Read(data)
	if err == nil {
		*s = *read
	}
	return err
}

type reader struct {
	*jsontext.Reader
	scenario *Scenario
	// placed says that a first point has settled Scenario.Geographic.
	placed bool
}

func (r *reader) read() {
	given := map[string]bool{}
	r.Document("scenario", func(key string) {
		given[key] = true
		r.member(key)
	})
	for _, key := range []string{"start", "budget", "sites"} {
		if !given[key] {
			r.Fail("the scenario has no %q", key)
		}
	}
}

func (r *reader) member(key string) {
	switch s := r.scenario; key {
	case "name":
		s.Name = r.String()
	case "start":
		s.Start = r.point(func() string { return key }, r.startMember)
	case "finish":
		s.Finish = new(r.point(func() string { return key }, r.Unknown))
	case "budget":
		s.Budget = r.amount(key)
	case "turnRadius":
		s.TurnRadius = r.amount(key)
	case "turnModel":
		s.TurnModel = r.String()
		r.Check(validateTurnModel(s.TurnModel))
	case "sensorRange":
		s.SensorRange = r.amount(key)
	case "roundLegs":
		s.RoundLegs = r.Bool()
	case "unit":
		s.Unit = geo.Unit(r.String())
		r.Check(validateUnit(s.Unit))
	case "aircraft":
		r.Object(r.aircraftMember)
	case "sites":
		r.Array(r.site)
	case "fixedOrder":
		r.Array(r.orderEntry)
	default:
		r.Unknown(key)
	}
}

func (r *reader) startMember(key string) {
	if key == "heading" {
		r.scenario.Heading = new(r.Number())
	} else {
		r.Unknown(key)
	}
}

func (r *reader) aircraftMember(key string) {
	switch a := &r.scenario.Aircraft; key {
	case "speed":
		a.Speed = r.amount(key)
	case "endurance":
		a.Endurance = r.amount(key)
	case "reserve":
		a.Reserve = r.amount(key)
	case "bankAngle":
		a.BankAngle = r.amount(key)
	default:
		r.Unknown(key)
	}
}

func (r *reader) orderEntry() {
	if len(r.scenario.FixedOrder) == MaxSites {
		r.Fail("fixedOrder is past the limit of 20,000 entries")
	}
	r.scenario.FixedOrder = append(r.scenario.FixedOrder, r.String())
}

func (r *reader) site() {
	number := len(r.scenario.Sites) + 1
	if number > MaxSites {
		r.Fail("the scenario is past the limit of 20,000 sites")
	}
	site := Site{Weight: 1}
	subject := func() string {
		if site.ID == "" {
			return fmt.Sprintf("site number %d", number)
		}
		return fmt.Sprintf("site %.60q", site.ID)
	}
	site.At = r.point(subject, func(key string) {
		switch key {
		case "id":
			site.ID = r.String()
		case "name":
			site.Name = r.String()
		case "weight":
			site.Weight = r.amount(key)
		case "required":
			site.Required = r.Bool()
		case "turnRadius":
			site.TurnRadius = new(r.amount(key))
		default:
			r.Unknown(key)
		}
	})
	if site.ID == "" {
		r.Fail("site number %d has no id", number)
	}
	r.scenario.Sites = append(r.scenario.Sites, site)
}

func (r *reader) amount(name string) float64 {
	value := r.Number()
	r.Check(validateAmount(name, value))
	return value
}

// point reads an object with a position, and hands its other keys on.
func (r *reader) point(subject func() string, other func(key string)) (at Position) {
	r.Subject = subject
	var x, y, lon, lat bool
	r.Object(func(key string) {
		switch key {
		case "x":
			at.X, x = r.Number(), true
		case "y":
			at.Y, y = r.Number(), true
		case "lon":
			at.X, lon = r.Number(), true
		case "lat":
			at.Y, lat = r.Number(), true
		default:
			other(key)
		}
	})
	plane, geographic := x || y, lat || lon
	switch {
	case !plane && !geographic:
		r.Fail("the position is missing; give x and y, or lat and lon")
	case plane && geographic || r.placed && geographic != r.scenario.Geographic:
		r.Fail("x, y and lat, lon are mixed; all points must be of one kind")
	case plane && !x:
		r.Fail("x is missing")
	case plane && !y:
		r.Fail("y is missing")
	case geographic && !lat:
		r.Fail("lat is missing")
	case geographic && !lon:
		r.Fail("lon is missing")
	}
	r.placed, r.scenario.Geographic = true, geographic
	r.Check(r.scenario.validatePosition(at))
	r.Subject = nil
	return at
}
