package prover

import (
	"fmt"
	"slices"
	"testing"

	"github.com/clreason/clreason/prover/internal/fixture"
)

func TestNamesDifferWhereTheyCan(t *testing.T) {
	for text, want := range map[string]string{
		"(likes ann bob) (likes bob cy)":             "3 []",
		"(likes ann 1) (exists (x) (likes x 'one'))": "3 []",
		twoChiefs:                        "2 [{[alice bob] true}]",
		"(P a b c d) (= c d) (= a 1)":    "3 [{[a 1] true} {[c d] true}]",
		"(P a b c) (or (= a b) (= b c))": "2 [{[b c] false}]",
		"(forall (...s) (if (R ...s) (S ...s))) (R a b) (T c)": "3 []",
	} {
		r := checked(t, fixture.Theory(t, text))
		// Which names are shown to be needed depends on the clock, so that is tested apart.
		got := slices.Clone(r.Coincidences)
		for i, c := range got {
			if got[i].Needed = r.evidence.provesEqual(t.Context(), c.Names); c.Needed && !got[i].Needed {
				t.Errorf("%s: %v is not needed", text, c.Names)
			}
		}
		slices.SortFunc(got, func(a, b Coincidence) int { return int(a.Names[0].Text()[0]) - int(b.Names[0].Text()[0]) })
		if got := fmt.Sprint(r.Model.Size, got); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
		data, err := r.MarshalModel()
		if shown, _ := r.Model.MarshalJSON(); err != nil || string(data) != string(shown) {
			t.Errorf("%s: the saved model is not the one shown (%v)", text, err)
		}
	}
}

func TestNeededIsAboutEveryModel(t *testing.T) {
	theory := fixture.Theory(t, "(forall (x) (if (P x) (= a b)))")
	r, err := CheckNontrivial(t.Context(), theory, Options{Jobs: 1})
	if err != nil || fmt.Sprint(r.Coincidences) != "[{[a b] false}]" {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestClassesOfIndividuals(t *testing.T) {
	for text, want := range map[string]string{
		"(forall (x) (if (Animal x) (Thing x))) (forall (x) (if (Dog x) (Animal x))) (exists (x) (Dog x))": "Dog",
		`(forall (x t) (if (is x run t) (is x walk t))) (forall (x t) (if (is x sprint t) (is x run t)))
		 (exists (x) (and (is x sprint x) (not (= x run)) (not (= x walk)) (not (= x sprint))))`: "sprint",
		"(exists (x) (and (livesIn x paris) (not (= x paris))))": "",
	} {
		m, got := checked(t, fixture.Theory(t, text)).Model, ""
		for _, class := range m.Classes {
			if class != nil {
				got += class.String()
			}
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestCounterexample(t *testing.T) {
	theory := fixture.Theory(t, "(forall (x y) (iff (R x y) (and (= x a) (= y b))))")
	r, err := Prove(t.Context(), theory, goalOf(t, "(forall (x y) (if (R x y) (R y x)))"), Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	want := fmt.Sprintf("[{x [%d]} {y [%d]}]", r.Model.Names[0].Individual, r.Model.Names[1].Individual)
	if got := fmt.Sprint(r.Counterexample); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
