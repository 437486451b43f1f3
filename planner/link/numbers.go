package link

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
)

const (
	maxDecimals = 15
	// unrounded stands in place of the decimals where every number keeps its 64 bits.
	unrounded = maxDecimals + 1
	maxWidth  = 54
)

// appendNumbers uses whichever number of decimals makes the column shortest.
func appendNumbers(data []byte, values []float64) []byte {
	shortest := []byte{unrounded}
	for _, value := range values {
		shortest = appendBits(shortest, value)
	}
	for decimals := range maxDecimals + 1 {
		if column := spellNumbers(values, decimals); len(column) < len(shortest) {
			shortest = column
		}
	}
	return append(appendCount(data, len(values)), shortest...)
}

func appendBits(data []byte, value float64) []byte {
	return binary.BigEndian.AppendUint64(data, math.Float64bits(value))
}

// spellNumbers writes the values that so many decimals would change, with their
// places, and then the others as whole numbers of the last decimal.
func spellNumbers(values []float64, decimals int) []byte {
	var places []int
	var exact []byte
	var whole []int64
	scale := math.Pow10(decimals)
	for i, value := range values {
		if units := math.Round(value * scale); math.Abs(units) < 1<<53 && units/scale == value {
			whole = append(whole, int64(units))
		} else {
			places, exact = append(places, i), appendBits(exact, value)
		}
	}
	return appendPacked(append(appendIntegers([]byte{byte(decimals)}, places), exact...), whole)
}

// appendPacked writes the least value, then each one's excess in as few bits as the largest needs.
func appendPacked(data []byte, values []int64) []byte {
	var least, most int64
	if len(values) > 0 {
		least, most = slices.Min(values), slices.Max(values)
	}
	width := bits.Len64(uint64(most - least))
	data = appendCount(binary.AppendVarint(data, least), width)
	waiting, count := uint64(0), 0
	for _, value := range values {
		waiting |= uint64(value-least) << count
		for count += width; count >= 8; count -= 8 {
			data, waiting = append(data, byte(waiting)), waiting>>8
		}
	}
	if count > 0 {
		data = append(data, byte(waiting))
	}
	return data
}

func (c *columns) numbers() []float64 {
	values, decimals := make([]float64, c.count()), c.count()
	if decimals == unrounded {
		for i := range values {
			values[i] = c.bits()
		}
		return values
	}
	known := make([]bool, len(values))
	for _, place := range c.integers() {
		if c.require(place < len(values)) {
			values[place], known[place] = c.bits(), true
		}
	}
	c.require(decimals <= maxDecimals)
	next := c.packed()
	for i := range values {
		if !known[i] {
			values[i] = float64(next()) / math.Pow10(decimals)
		}
	}
	return values
}

func (c *columns) bits() float64 { return math.Float64frombits(binary.BigEndian.Uint64(c.take(8))) }

func (c *columns) packed() (next func() int64) {
	least, size := binary.Varint(c.rest)
	c.require(size > 0)
	c.take(max(0, size))
	width := c.count()
	if !c.require(width <= maxWidth) {
		width = 0
	}
	waiting, count := uint64(0), 0
	return func() int64 {
		for ; count < width; count += 8 {
			waiting |= uint64(c.take(1)[0]) << count
		}
		excess := waiting & (1<<width - 1)
		waiting, count = waiting>>width, count-width
		return least + int64(excess)
	}
}
