package columns

import (
	"searchroute/planner/format/internal/coord"
	"searchroute/planner/format/internal/number"
)

func isZone(cell string) bool {
	_, err := coord.ParseZone(cell)
	return err == nil
}

func isBand(cell string) bool { return len(cell) == 1 && hasLetter(cell) || isHemisphere(cell) }

func isEasting(cell string) bool {
	n, err := number.Parse(coord.TrimUnit(cell))
	return err == nil && (n.Value >= 1e5 && n.Value < 1e6 || n.Doubtful)
}

// nameZone leaves alone a "zone" beside values that cannot be UTM's.
func (l *Layout) nameZone() {
	if !l.most(isEasting)(l.of[X]) {
		return
	}
	if l.name(Zone, l.some(isZone)); !l.Has(Zone) {
		l.guessZone()
		return
	}
	if l.name(Band, l.most(isBand)); !l.Has(Band) && l.most(isBand)(l.of[Zone]+1) && l.most(isWhole)(l.of[Zone]) && l.Header.Cell(l.of[Zone]+1) == "" {
		l.of[Band] = l.of[Zone] + 1
	}
}

// guessZone finds "10T", or "10" and "T", just before the easting.
func (l *Layout) guessZone() {
	switch before := l.of[X] - 1; {
	case !l.most(isEasting)(l.of[X]):
	case l.most(isBand)(before) && l.most(isZone)(before-1):
		l.of[Zone], l.of[Band] = before-1, before
	case l.most(func(cell string) bool { return isZone(cell) && hasLetter(cell) })(before):
		// Labels such as 1C and 2C are all different; zones are few.
		if distinct, filled := variety(l.sample, before); 2*distinct <= filled+1 || len(l.headings) == 0 {
			l.of[Zone] = before
		}
	}
}
