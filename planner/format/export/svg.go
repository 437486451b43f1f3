package export

import (
	"fmt"
	"math"
	"strings"

	"searchroute/planner/flight"
)

// The colours differ in lightness too, for colour-blind readers and grey printers.
const (
	inkColor   = "#1b2430"
	pathColor  = "#0b5cad"
	faintColor = "#5b6675"
	paperColor = "#ffffff"
)

func colorOf(status string) string {
	switch status {
	case visited:
		return "#e07b00"
	case seen:
		return "#ffd98a"
	case skipped:
		return paperColor
	}
	return inkColor
}

const (
	chartWidth   = 800.0
	chartMargin  = 40.0
	legendHeight = 30.0
	titleHeight  = 50.0
)

// chart draws a plan. It uses no style sheet, which a page's security policy could block.
type chart struct {
	*markup
	s      *sortie
	height float64
	centre flight.Point
	scale  float64
	// taken holds the boxes that a label must keep clear of.
	taken []box
	// underPath marks the cells of the paper that the path runs through.
	underPath map[[2]int]bool
}

type box struct{ low, high flight.Point }

func writeSVG(s *sortie, d *Document) error {
	m, extent := newXML(), s.extent()
	size := extent.high.Sub(extent.low)
	height := math.Round(min(max((chartWidth-2*chartMargin)*size.Y/size.X+2*chartMargin, 320), 900))
	whole := px(titleHeight + height + legendHeight)
	m.element("svg", append(svgRoot(titleHeight+height), "width", px(chartWidth), "height", whole), func() {
		m.text("title", s.title())
		m.empty("rect", "width", px(chartWidth), "height", whole, "fill", paperColor)
		m.text("text", shorten(s.title(), 70), "x", "10", "y", "22", "font-size", "17", "font-weight", "bold")
		summary := s.summary()
		if s.scenario.Geographic {
			summary += " " + caveat
		}
		m.text("text", summary, "x", "10", "y", "40", "fill", faintColor)
		m.element("g", with("transform", "translate(0 "+px(titleHeight)+")"), func() { s.drawChart(m, height) })
	})
	d.Data = m.Bytes()
	return nil
}

func svgRoot(height float64) []string {
	return with("xmlns", "http://www.w3.org/2000/svg", "viewBox", "0 0 "+px(chartWidth)+" "+px(height+legendHeight), "role", "img",
		"font-family", "Helvetica, Arial, sans-serif", "font-size", "11", "fill", inkColor)
}

// extent holds the path and the sites that score or, if nothing is flown, all sites.
func (s *sortie) extent() box {
	p := s.Problem
	extent := box{p.Start.At, p.Start.At}
	include := func(at flight.Point) {
		extent.low = flight.Point{X: min(extent.low.X, at.X), Y: min(extent.low.Y, at.Y)}
		extent.high = flight.Point{X: max(extent.high.X, at.X), Y: max(extent.high.Y, at.Y)}
	}
	for _, segment := range s.Plan.Path {
		for _, at := range segment.AppendPoints(nil, 10*degree) {
			include(at)
		}
	}
	for site, at := range p.Points {
		if s.status[site] != skipped || s.Plan.Length == 0 {
			include(at)
		}
	}
	margin := extent.low.Distance(extent.high) / 100
	if margin == 0 {
		margin = 1
	}
	return box{extent.low.Sub(flight.Point{X: margin, Y: margin}), extent.high.Add(flight.Point{X: margin, Y: margin})}
}

// drawChart draws the map at the given height, and the legend below it.
func (s *sortie) drawChart(m *markup, height float64) {
	extent := s.extent()
	size := extent.high.Sub(extent.low)
	c := &chart{
		markup: m, s: s, height: height, centre: extent.low.Add(size.Scale(0.5)),
		scale: min((chartWidth-2*chartMargin)/size.X, (height-2*chartMargin)/size.Y),
	}
	// A nested svg clips what lies outside it.
	m.element("svg", with("width", px(chartWidth), "height", px(height)), func() {
		if s.scenario.Geographic {
			c.northArrow()
			c.graticule()
		}
		c.path()
		c.sites()
		c.labels()
	})
	m.empty("rect", "x", "0.5", "y", "0.5", "width", px(chartWidth-1), "height", px(height-1), "fill", "none", "stroke", faintColor)
	c.legend()
	c.scaleBar()
}

func (c *chart) onPaper(at flight.Point) flight.Point {
	return flight.Point{X: chartWidth/2 + (at.X-c.centre.X)*c.scale, Y: c.height/2 - (at.Y-c.centre.Y)*c.scale}
}

func (c *chart) shows(b box) bool {
	return b.low.X >= 0 && b.low.Y >= 0 && b.high.X <= chartWidth && b.high.Y <= c.height
}

func px(value float64) string { return plain(rounded(value, 2)) }

func pair(at flight.Point) string { return px(at.X) + " " + px(at.Y) }

func (c *chart) path() {
	var d strings.Builder
	d.WriteString("M" + pair(c.onPaper(c.s.Problem.Start.At)) + "h0")
	for _, segment := range c.s.Plan.Path {
		if !segment.IsArc() {
			d.WriteString("L" + pair(c.onPaper(segment.To)))
			continue
		}
		radius, clockwise := px(segment.From.Distance(segment.Center)*c.scale), 0
		if segment.Sweep < 0 {
			clockwise = 1
		}
		// An SVG arc is given by its ends, which say too little near a half or a whole circle.
		for _, to := range segment.AppendPoints(nil, 90*degree) {
			fmt.Fprintf(&d, "A%s %s 0 0 %d %s", radius, radius, clockwise, pair(c.onPaper(to)))
		}
	}
	line := with("d", d.String(), "fill", "none", "stroke", pathColor, "stroke-linejoin", "round", "stroke-linecap", "round")
	if sensor := c.s.scenario.SensorRange; sensor > 0 {
		c.empty("path", append(line, "stroke-width", px(2*sensor*c.scale), "stroke-opacity", "0.12")...)
	}
	c.empty("path", append(line, "stroke-width", "1.8")...)
	for _, segment := range c.s.Plan.Path {
		if segment.Length()*c.scale > 36 {
			middle := segment.At(0.5)
			c.empty("path", "d", "M5 0L-4 4V-4z", "fill", pathColor, "transform", c.turned(c.onPaper(middle.At), middle.Heading))
		}
	}
}

// turned moves a symbol that points along x to a place on the paper, and a direction on the plane.
func (c *chart) turned(at, direction flight.Point) string {
	return "translate(" + pair(at) + ") rotate(" + px(-direction.Angle()/degree) + ")"
}

// sites are drawn with areas in proportion to their weights.
func (c *chart) sites() {
	sites, heaviest := c.s.scenario.Sites, math.SmallestNonzeroFloat64
	for _, site := range sites {
		heaviest = max(heaviest, site.Weight)
	}
	largest := min(7, max(2, math.Sqrt(chartWidth*c.height/float64(len(sites)+1))/8))
	for i, site := range sites {
		at, radius := c.onPaper(c.s.Problem.Points[i]), max(1.5, largest*math.Sqrt(site.Weight/heaviest))
		if c.shows(box{at, at}) {
			c.disc(at, radius, c.s.status[i])
			c.reserve(at, radius, radius)
		}
	}
	for _, end := range c.s.ends() {
		c.marker(c.onPaper(end.point), end.role)
		c.reserve(c.onPaper(end.point), 7, 7)
	}
}

func (c *chart) disc(at flight.Point, radius float64, status string) {
	c.empty("circle", "cx", px(at.X), "cy", px(at.Y), "r", px(radius), "fill", colorOf(status), "stroke", inkColor, "stroke-width", "0.7")
}

func (c *chart) marker(at flight.Point, role string) {
	shape := "m0 -8l7.5 13h-15z"
	if role == roleFinish {
		shape = "m-5.5 -5.5h11v11h-11z"
	}
	c.empty("path", "d", "M"+pair(at)+shape, "stroke", paperColor)
}
