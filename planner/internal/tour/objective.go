package tour

// Objective weighs score against length. Routes may cross the budget: each
// unit of length costs Price there, more beyond it, and less short of it.
type Objective struct {
	Budget float64
	Price  float64
	// Width is the excess over which the price triples.
	Width float64
	Kink  float64
}

// Fitness returns the score less the cost of the length.
func (o *Objective) Fitness(score, length float64) float64 {
	excess := length - o.Budget
	if excess > 0 {
		return score - o.Price*excess*(1+o.Kink+excess/o.Width)
	}
	return score - o.Price*excess*(Tune.Floor+(1-Tune.Floor)/(1-excess/o.Width))
}

// priceAt returns what one more unit costs a route of this length.
func (o *Objective) priceAt(length float64) float64 {
	excess := (length - o.Budget) / o.Width
	if excess > 0 {
		return o.Price * (1 + o.Kink + 2*excess)
	}
	return o.Price * (Tune.Floor + (1-Tune.Floor)/((1-excess)*(1-excess)))
}
