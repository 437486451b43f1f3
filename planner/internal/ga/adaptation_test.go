package ga

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func near(t *testing.T, what string, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 1e-12)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestResponsibility(t *testing.T) {
	near(t, "B-1", inherit(Vector{1}, Vector{1}, 1), Vector{0.9, 0.1})
	near(t, "B-2", inherit(Vector{0, 1}, Vector{0, 0, 0.4}, 0), Vector{0.1, 0.45, 0.18})
}

func TestProbabilitiesShiftTowardCredit(t *testing.T) {
	a := newAdaptation(2)
	a.reward(Vector{0.1}, -3)
	a.shift(40)
	near(t, "V without credit", a.probability, Vector{0.5, 0.5})

	a.reward(Vector{0.3, 0.1}, 8)
	a.shift(40) // S = 0.12
	near(t, "B-3", a.probability, Vector{0.12*0.75 + 0.88*0.5, 0.12*0.25 + 0.88*0.5})
	near(t, "B-4", a.credit, Vector{3, 1})

	a.shift(1000)
	near(t, "V with S capped at 1", a.probability, Vector{0.75, 0.25})
	near(t, "choices", []int{a.choose(0), a.choose(0.74), a.choose(0.76), a.choose(1)}, []int{0, 0, 1, 1})
}
