package export

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"searchroute/planner/flight"
	"searchroute/planner/geo"
	"searchroute/planner/scenario"
)

// slightTurn is the least, in radians, that a log calls a turn.
const slightTurn = 0.5 * degree

// entry is a line of the flight log: the start, or the leg to a site or the finish.
type entry struct {
	id, name string
	at       scenario.Position
	// course is in true degrees; it is NaN where nothing is flown.
	course float64
	// turns are in radians, positive to the left.
	turns                []float64
	length, total, score float64
}

func (s *sortie) log() []entry {
	entries := []entry{{name: "Start", at: s.scenario.Start, course: math.NaN()}}
	heading := s.Problem.Start.Heading
	for _, leg := range s.legs {
		before := entries[len(entries)-1]
		e := entry{name: "Finish", at: s.scenario.End(), course: math.NaN(), length: leg.Length, total: before.total + leg.Length, score: before.score}
		if leg.Site >= 0 {
			site := s.scenario.Sites[leg.Site]
			e.id, e.name, e.at = site.ID, site.Label(), site.At
		}
		for _, site := range leg.Gained {
			e.score += s.scenario.Sites[site].Weight
		}
		if len(leg.Path) > 0 {
			e.course, e.turns = s.course(leg.Path), turnsOf(leg.Path, heading)
			heading = leg.Path[len(leg.Path)-1].At(1).Heading
		}
		entries = append(entries, e)
	}
	return entries
}

// course is the one to take up after the turn or, on a leg that is all turns, the one on arrival.
func (s *sortie) course(path []flight.Segment) float64 {
	arrival := path[len(path)-1].At(1)
	from, to := arrival.At, arrival.At.Add(arrival.Heading)
	for _, segment := range path {
		if !segment.IsArc() {
			from, to = segment.From, segment.To
		}
	}
	along := to.Sub(from)
	if s.scenario.Geographic {
		// Away from the projection's origin, its y axis is not north.
		along = geo.Project(geo.Unproject(*s.Problem.Origin, from), geo.Unproject(*s.Problem.Origin, to))
	}
	return math.Mod(450-along.Angle()/degree, 360)
}

func turnsOf(path []flight.Segment, heading flight.Point) (turns []float64) {
	add := func(sweep float64) {
		if math.Abs(sweep) >= slightTurn {
			turns = append(turns, sweep)
		}
	}
	// Without a turn radius the turn is a corner.
	if first := path[0].At(0).Heading; heading != (flight.Point{}) {
		add(math.Atan2(heading.Cross(first), heading.Dot(first)))
	}
	for _, segment := range path {
		add(segment.Sweep)
	}
	return turns
}

func (e entry) spellTurns(separator string, spell func(side string, degrees float64) string) string {
	spelt := make([]string, len(e.turns))
	for i, sweep := range e.turns {
		side := "left"
		if sweep < 0 {
			side = "right"
		}
		spelt[i] = spell(side, math.Abs(sweep)/degree)
	}
	return strings.Join(spelt, separator)
}

// logTable returns the log as people read it, with the headings first.
func (s *sortie) logTable() [][]string {
	speed, unit := s.scenario.Aircraft.Speed, ""
	if s.scenario.Geographic {
		unit = " " + s.scenario.Unit.Symbol()
	}
	rows := [][]string{{"#", "Site", "Position", "True course", "Turn", "Leg" + unit, "Total" + unit, "Time", "Score"}}
	for i, e := range s.log() {
		position, course, elapsed := significant(e.at.X, 6)+", "+significant(e.at.Y, 6), "", "–"
		if s.scenario.Geographic {
			position = degreesMinutes(given(e.at))
		}
		if !math.IsNaN(e.course) {
			course = fmt.Sprintf("%03d°", (int(math.Round(e.course))+359)%360+1) // pilots call north 360
		}
		if speed > 0 {
			elapsed = clock(e.total / speed)
		}
		turns := e.spellTurns(" ", func(side string, degrees float64) string {
			return fmt.Sprintf("%s%.0f°", strings.ToUpper(side[:1]), degrees)
		})
		rows = append(rows, []string{strconv.Itoa(i), oneLine(e.name), position, course, turns, s.inColumn(e.length, 4), s.inColumn(e.total, 4), elapsed, figure(e.score)})
	}
	return rows
}

// inColumn spells a length without its unit, with the decimals that give the whole flight so many digits.
func (s *sortie) inColumn(length float64, digits int) string {
	size := 1.0
	if s.scenario.Geographic {
		size = s.scenario.Unit.Metres()
	}
	decimals := 0
	for whole := s.Plan.Length / size; whole > 0 && whole < 3*math.Pow10(digits-1); whole *= 10 {
		decimals++
	}
	return strconv.FormatFloat(length/size, 'f', decimals, 64)
}
