package machine

import "testing"

func TestComparisonsOfNestedVariablesExcludeOnlyAtOnePlace(t *testing.T) {
	expect(t, `
same :: n(i_A, i_B, i_) ==> less :- i_A < i_B.
same :: n(i_X, i_Y, i_) ==> more :- i_X >= i_Y.
crossed :: n(i_A, i_B, i_) ==> less :- i_A < i_B.
crossed :: n(i_B, i_A, i_) ==> more :- i_A >= i_B.`, [][2]string{
		{"same :: n(1, 2, a) ==> i_R", "less"},
		{"same :: n(2, 2, a) ==> i_R", "more"},
		{"crossed :: n(1, 2, a) ==> i_R", "less; more"},
	})
}
