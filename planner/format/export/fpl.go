package export

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	fplMaxPoints   = 300
	g1000MaxPoints = 100
	fplMaxText     = 25
	fplPointType   = "USER WAYPOINT"
)

func writeFPL(s *sortie, d *Document) error {
	waypoints := s.waypoints()
	if len(waypoints) > fplMaxPoints {
		return fmt.Errorf("the route has %d points, past the limit of %d in a Garmin flight plan; use fewer turn points, or GPX", len(waypoints), fplMaxPoints)
	}
	m, identifiers := newXML(), s.fplIdentifiers(waypoints)
	m.element("flight-plan", with("xmlns", "http://www8.garmin.com/xmlschemas/FlightPlan/v1"), func() {
		m.text("file-description", s.summary()+" "+caveat)
		m.element("waypoint-table", nil, func() {
			listed := map[string]bool{}
			for i, w := range waypoints {
				if !listed[identifiers[i]] {
					fplWaypoint(m, identifiers[i], w)
				}
				listed[identifiers[i]] = true
			}
		})
		m.element("route", nil, func() {
			m.text("route-name", fplText(s.title()))
			m.text("flight-plan-index", "1")
			for _, identifier := range identifiers {
				m.element("route-point", nil, func() {
					m.text("waypoint-identifier", identifier)
					m.text("waypoint-type", fplPointType)
					m.text("waypoint-country-code", "")
				})
			}
		})
	})
	d.Data = m.Bytes()
	s.describeWaypoints(d, waypoints, "route points")
	if len(waypoints) > g1000MaxPoints {
		d.warnf("%d points is past the limit of %d on a G1000 NXi, which keeps only those that fit", len(waypoints), g1000MaxPoints)
	}
	return nil
}

// fplIdentifiers are at most five characters, and a site's bears its leg's number in the log.
func (s *sortie) fplIdentifiers(waypoints []waypoint) []string {
	identifiers, turns := make([]string, len(waypoints)), 0
	for i, w := range waypoints {
		switch {
		case w.role == roleSite:
			identifiers[i] = fmt.Sprintf("S%03d", s.firstLeg[w.site])
		case w.role == roleTurn:
			turns++
			identifiers[i] = fmt.Sprintf("T%03d", turns)
		case w.role == roleStart || s.roundTrip():
			identifiers[i] = "START"
		default:
			identifiers[i] = "END"
		}
	}
	return identifiers
}

func fplWaypoint(m *markup, identifier string, w waypoint) {
	m.element("waypoint", nil, func() {
		m.text("identifier", identifier)
		m.text("type", fplPointType)
		m.text("country-code", "")
		m.text("lat", plain(w.Lat))
		m.text("lon", plain(w.Lon))
		m.text("comment", fplText(w.name))
	})
}

// fplText keeps what it can of a name in capitals, digits, space and slash.
func fplText(text string) string {
	// These letters have no accent to take off.
	spelt := strings.NewReplacer("Ø", "O", "Æ", "AE", "Œ", "OE", "ß", "SS", "Ł", "L", "Đ", "D", "Ð", "D", "Þ", "TH").Replace(strings.ToUpper(text))
	kept := strings.Map(func(c rune) rune {
		switch {
		case 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '/':
			return c
		case unicode.IsMark(c) || c == '\'':
			return -1
		}
		return ' '
	}, norm.NFD.String(spelt))
	kept = strings.Join(strings.Fields(kept), " ")
	return strings.TrimSpace(kept[:min(len(kept), fplMaxText)])
}
