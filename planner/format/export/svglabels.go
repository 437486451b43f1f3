package export

import (
	"slices"
	"strconv"
	"strings"

	"searchroute/planner/flight"
)

const (
	maxLabels     = 300
	maxLabelRunes = 24
)

func (c *chart) reserve(at flight.Point, halfWidth, halfHeight float64) {
	half := flight.Point{X: halfWidth, Y: halfHeight}
	c.taken = append(c.taken, box{at.Sub(half), at.Add(half)})
}

func (b box) overlaps(other box) bool {
	return b.low.X < other.high.X && other.low.X < b.high.X && b.low.Y < other.high.Y && other.low.Y < b.high.Y
}

// labels name what there is room for: the ends, then the visits by their
// number in the log, then the other sites.
func (c *chart) labels() {
	s := c.s
	for _, end := range s.ends() {
		c.label(end.point, end.name, inkColor)
	}
	for i, leg := range s.legs[:min(len(s.legs), maxLabels)] {
		if leg.Site < 0 || s.firstLeg[leg.Site] != i+1 {
			continue
		}
		at, number, name := s.Problem.Points[leg.Site], strconv.Itoa(i+1), s.scenario.Sites[leg.Site].Name
		// Names on a busy map would crowd out the numbers.
		if name == "" || len(s.legs) > 30 || !c.label(at, number+" "+name, inkColor) {
			c.label(at, number, inkColor)
		}
	}
	for i, site := range s.scenario.Sites {
		if len(s.scenario.Sites) <= 60 && s.status[i] != visited && site.Name != "" {
			c.label(s.Problem.Points[i], site.Name, faintColor)
		}
	}
}

// label writes beside a point, on the first side that is free.
func (c *chart) label(point flight.Point, text, color string) bool {
	text = shorten(oneLine(text), maxLabelRunes)
	at, half := c.onPaper(point), flight.Point{X: textWidth(text) / 2, Y: 6}
	for _, side := range []flight.Point{{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -1}, {X: -1, Y: 1}} {
		middle := at.Add(flight.Point{X: side.X * (half.X + 8), Y: side.Y * (half.Y + 8)})
		room := box{middle.Sub(half), middle.Add(half)}
		if c.shows(box{at, at}) && c.shows(room) && !slices.ContainsFunc(c.taken, room.overlaps) {
			c.taken = append(c.taken, room)
			anchor := [...]string{"end", "middle", "start"}[int(side.X)+1]
			c.text("text", text, "x", px(middle.X-side.X*half.X), "y", px(middle.Y+4), "text-anchor", anchor, "fill", color,
				"stroke", paperColor, "stroke-width", "2.5", "stroke-linejoin", "round", "paint-order", "stroke")
			return true
		}
	}
	return false
}

// textWidth is a generous guess, since the viewer picks the font.
func textWidth(text string) (width float64) {
	for _, c := range text {
		switch {
		case c >= 0x2E80 || strings.ContainsRune("MWmw@", c):
			width += 11
		case 'A' <= c && c <= 'Z':
			width += 7.8
		default:
			width += 6.1
		}
	}
	return width
}

func (c *chart) legend() {
	at := flight.Point{X: 16, Y: c.height + legendHeight/2}
	caption := func(text string) {
		c.text("text", text, "x", px(at.X+11), "y", px(at.Y+4))
		at.X += textWidth(text) + 30
	}
	for _, end := range c.s.ends() {
		c.marker(at, end.role)
		caption(end.name)
	}
	captions := map[string]string{visited: "Visited, with its leg's number", seen: "Seen by the sensor", skipped: "Skipped"}
	for _, status := range []string{visited, seen, skipped} {
		if slices.Contains(c.s.status, status) {
			c.disc(at, 5, status)
			caption(captions[status])
		}
	}
	c.text("text", "Area shows weight", "x", px(chartWidth-10), "y", px(at.Y+4), "text-anchor", "end", "fill", faintColor)
}
