package ga

// MaxOperators is the most operators that a population may use.
const MaxOperators = 4

// The constants of App. B.
const (
	inheritance = 0.90       // P
	shiftRate   = 0.30 / 100 // S for each birth in a generation
	attenuation = 0.50       // μ
)

// Vector holds a number for each operator.
type Vector [MaxOperators]float64

// sum is the norm, so that a vector over its norm is a distribution.
func (v Vector) sum() float64 { return v[0] + v[1] + v[2] + v[3] }

// inherit returns the responsibility of a child of these parents (B-2). Given
// the same parent twice, it is B-1.
func inherit(mother, father Vector, operator int) (child Vector) {
	for k := range child {
		child[k] = inheritance * (mother[k] + father[k]) / 2
	}
	child[operator] += 1 - inheritance
	return child
}

// adaptation shifts probability toward the operators behind recent improvements.
type adaptation struct {
	probability Vector // V
	credit      Vector // C
}

func newAdaptation(operators int) (a adaptation) {
	for k := range operators {
		a.probability[k] = 1 / float64(operators)
	}
	return a
}

// choose returns the operator for a draw in [0, 1).
func (a *adaptation) choose(draw float64) (operator int) {
	for k, probability := range a.probability {
		if probability > 0 && draw >= 0 {
			operator = k
		}
		draw -= probability
	}
	return operator
}

// reward shares out the gain of a child over its better parent.
func (a *adaptation) reward(responsibility Vector, gain float64) {
	if gain <= 0 {
		return
	}
	for k := range a.credit {
		a.credit[k] += gain * responsibility[k] / responsibility.sum()
	}
}

// shift ends a generation of this many births (B-3, B-4).
func (a *adaptation) shift(births int) {
	total, share := a.credit.sum(), min(1, shiftRate*float64(births))
	if total == 0 {
		return
	}
	for k := range a.credit {
		a.probability[k] = share*(a.credit[k]/total) + (1-share)*a.probability[k]
		a.credit[k] *= attenuation
	}
}
