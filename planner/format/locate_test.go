package format

import (
	"testing"

	"searchroute/planner/scenario"
)

func TestLocate(t *testing.T) {
	earth := mustRead(t, "id,name,lat,lon\nKPSC,Pasco,46,-119\n7,Twin,1,2\n8,Twin,3,4", Options{}).Scenario
	for text, want := range map[string]scenario.Position{
		"KPSC": {X: -119, Y: 46}, " kpsc ": {X: -119, Y: 46}, "pasco": {X: -119, Y: 46}, "8": {X: 4, Y: 3},
		"47,8": {X: 8, Y: 47}, "-47.5, -8": {X: -8, Y: -47.5}, "47,5 8,25": {X: 8.25, Y: 47.5}, "8°15'E 47°30'N": {X: 8.25, Y: 47.5},
		"31N 500000 0": {X: 3}, "31 south 500000 10000000": {X: 3}, "POINT(8 47)": {X: 8, Y: 47},
	} {
		if got, err := Locate(earth, text); got != want || err != nil {
			t.Errorf("%q gave %v, %v; want %v", text, got, err, want)
		}
	}
	for text, words := range map[string]string{
		"Twin": "more than one", "Nowhere": "not a site's id", "-119,46": "swapped", "31S 500000 4000000": "north or south", "46.5": "only one", "": "no place",
	} {
		if _, err := Locate(earth, text); err == nil {
			t.Errorf("%q was accepted", text)
		} else {
			wantWords(t, err.Error(), words)
		}
	}
	if got, err := Locate(&scenario.Scenario{}, "1200,-0.5"); got != (scenario.Position{X: 1200, Y: -0.5}) || err != nil {
		t.Errorf("on a plane: %v, %v", got, err)
	}
}
