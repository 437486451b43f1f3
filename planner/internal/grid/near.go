package grid

import (
	"math"

	"searchroute/planner/flight"
)

// AppendNear appends the index of each point within reach of the segment. It
// agrees with Segment.Distance, but takes no root or angle for any point.
func (g *Grid) AppendNear(ids []int32, s flight.Segment, reach float64) []int32 {
	low, high := s.Bounds()
	box := cellBox{g.column(low.X - reach), g.column(high.X + reach), g.row(low.Y - reach), g.row(high.Y + reach)}
	if s.IsArc() {
		return g.appendNearArc(ids, box, &s, reach)
	}
	return g.appendNearLine(ids, box, s.From, s.To, reach)
}

type cellBox struct{ left, right, bottom, top int }

func (g *Grid) appendNearLine(ids []int32, box cellBox, from, to flight.Point, reach float64) []int32 {
	along := to.Sub(from)
	square, reachSquare := along.Dot(along), reach*reach
	bandSquare := reachSquare * square
	for row := box.bottom; row <= box.top; row++ {
		first, end := g.starts[row*g.columns+box.left], g.starts[row*g.columns+box.right+1]
		for i, p := range g.points[first:end] {
			toward := p.Sub(from)
			if aside := along.Cross(toward); aside*aside > bandSquare {
				continue
			}
			ahead := along.Dot(toward)
			if ahead >= square {
				toward = p.Sub(to)
			}
			if ahead > 0 && ahead < square || toward.Dot(toward) <= reachSquare {
				ids = append(ids, g.ids[int(first)+i])
			}
		}
	}
	return ids
}

func (g *Grid) appendNearArc(ids []int32, box cellBox, arc *flight.Segment, reach float64) []int32 {
	begin, finish := arc.From.Sub(arc.Center), arc.To.Sub(arc.Center)
	if arc.Sweep < 0 {
		begin, finish = finish, begin
	}
	radius, reachSquare, reflex := begin.Norm(), reach*reach, math.Abs(arc.Sweep) > math.Pi
	inner, outer := max(0, radius-reach), radius+reach
	for row := box.bottom; row <= box.top; row++ {
		first, end := g.starts[row*g.columns+box.left], g.starts[row*g.columns+box.right+1]
		for i, p := range g.points[first:end] {
			spoke := p.Sub(arc.Center)
			if square := spoke.Dot(spoke); square > outer*outer || square < inner*inner {
				continue
			}
			begun, unfinished := begin.Cross(spoke) > 0, spoke.Cross(finish) > 0
			toFrom, toTo := p.Sub(arc.From), p.Sub(arc.To)
			if begun && unfinished || reflex && (begun || unfinished) || toFrom.Dot(toFrom) <= reachSquare || toTo.Dot(toTo) <= reachSquare {
				ids = append(ids, g.ids[int(first)+i])
			}
		}
	}
	return ids
}
