package prover

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/saved"
)

var savedCount = flag.Int("saved", 150, "how many random theories of each kind have their evidence saved")

// summary gives a verdict with the line and witness of each violation, and the line of each undecided axiom.
func summary(v *Verification) string {
	s := strings.TrimSpace(string(v.Verdict) + " " + string(v.Claim))
	for _, violation := range v.Violations {
		s += fmt.Sprintf(" %d%v", violation.Axiom.Position.Line, violation.Witness)
	}
	for _, u := range v.Undecided {
		s += fmt.Sprintf(" %d?", u.Axiom.Position.Line)
	}
	return s
}

func TestVerifyFacts(t *testing.T) {
	for _, c := range []struct{ theory, facts, want string }{
		{"(forall (x) (if (p x) (q x)))\n(r a)", "(p a) (p b) (q a)", "invalid 1[{x [b]}] 2[]"},
		{"(not (= a b))", "(p a) (p b)", "valid"},
		{"(forall (x) (p x))\n(not (q c))", "(p a)", "invalid 1[{x [c]}]"},
		{"(forall (x) (iff (s x) (not (r x a))))\n(forall (x y) (iff (p x y) (r y x)))\n(s a) (not (s b))", "(p a b)", "valid"},
		{"(forall (x) (iff (p x) (q x)))", "(p a) (q b)", "invalid 1[{x [a]}]"},
		{"(forall (x) (iff (p x) (q x)))\n(forall (x) (iff (r x) (not (p x))))\n(r a)", "(s a)", "valid"},
		{"(forall (x) (iff (q x) (p x)))", "(p a)\n(not (q a))", "invalid 2[]"},
		{"(forall (x) (if (p x) (q (f x))))", "(q (f a)) (p a) (= b (f a))", "valid"},
		{"(forall (x) (p (f x)))", "(p a) (p b) (= (f a) a)", "unknown 1?"},
		{"(forall (x) (iff (q x) (p (f x))))\n(not (q b))", "(p b) (= (f a) a)", "unknown 1? 2?"},
		{"(forall (...s) (if (p ...s) (q ...s)))", "(p a b) (p a) (q a)", "invalid 1[{...s [a b]}]"},
		{"(p ...s)", "(p a)", "unknown 1?"},
		{"(forall (r) (if (symmetric r) (r b a)))", "(symmetric p) (p a b)", "invalid 1[{r [p]}]"},
		{"(p a)", "(= a b)", "error"},
		{"(p a)", "(= (f a) a) (= (f a) b)", "error"},
		{"(p a)", "(p (f a))", "error"},
		{"(p a)", "(forall (x) (p x))", "error"},
	} {
		got := "error"
		if v, err := VerifyFacts(t.Context(), fixture.Theory(t, c.theory), fixture.Theory(t, c.facts)); err == nil {
			got = summary(v)
		}
		if got != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.theory, c.facts, got, c.want)
		}
	}
}

func TestVerifyBFO(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	theory, diagnostics := new(imports.Loader).Load(t.Context(), files...)
	if theory == nil || len(theory.Axioms) != 343 {
		t.Fatalf("BFO did not load as 343 axioms: %v", diagnostics)
	}
	facts := readFile(t, testenv.Corpus(t, "bfo", "model.cl"))
	for want, text := range map[int]string{0: facts, 2: strings.Replace(facts, "(history-of hist me)", "", 1)} {
		v, err := VerifyFacts(t.Context(), theory, fixture.Theory(t, text))
		if err != nil {
			t.Fatal(err)
		}
		if len(v.Violations) != want || (v.Verdict == Valid) != (want == 0) || len(v.Completed) != 20 {
			t.Errorf("got %s with %v completed, want %d violations and 20 completed", summary(v), v.Completed, want)
		}
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The files of testdata/saved/v1 stand for what users have stored. Never write them again.
func TestVersion1StillVerifies(t *testing.T) {
	for name, want := range map[string]string{
		"splitting": "valid contradiction", "equality": "valid contradiction", "definitions": "valid contradiction",
		"markers": "valid contradiction", "unfolding": "valid contradiction", "restriction": "valid contradiction",
		"goal": "valid goal", "trivial": "valid no-nontrivial-model", "tautology": "valid contradiction", "tables": "valid", "automata": "valid",
	} {
		path, verify := filepath.Join("testdata", "saved", "v1", name), VerifyProof
		if want == "valid" {
			verify = VerifyModel
		}
		v, err := verify(t.Context(), fixture.Theory(t, readFile(t, path+".clif")), []byte(readFile(t, path+".json")))
		if err != nil || summary(v) != want {
			t.Errorf("%s: got %+v, %v; want %s", name, v, err, want)
		}
	}
}

// Never write the files of testdata/saved/v2 again either.
func TestVersion2StillVerifies(t *testing.T) {
	path := filepath.Join("testdata", "saved", "v2", "opposite")
	text, data := readFile(t, path+".clif"), []byte(readFile(t, path+".json"))
	if v, err := VerifyProof(t.Context(), fixture.Theory(t, text), data); err != nil || summary(v) != "valid goal" {
		t.Errorf("got %+v, %v", v, err)
	}
	// A goal that is stronger than the axiom, and otherwise the same, must be refused.
	forged := bytes.Replace(data, []byte("(exists (b)"), []byte("(forall (b)"), 1)
	if v, err := VerifyProof(t.Context(), fixture.Theory(t, text), forged); bytes.Equal(forged, data) || err == nil && v.Verdict == Valid {
		t.Errorf("got %+v, %v", v, err)
	}
}

func TestProofAfterChanges(t *testing.T) {
	const heads, values = "(forall (r) (not (r a)))\n(p a)", "(forall (x y) (= x y))\n(p 1 2)"
	for _, c := range []struct{ before, after, want string }{
		{"(p a)\n(forall (x) (not (p x)))", "(q p)\n(forall (...s) (p b ...s))\n(forall (y)\n(not (p y)))\n(cl:comment 'c' (p a))", "valid contradiction"},
		{"(p a)\n(not (p a))\n(q p)", "(p a)\n(not (p a))", "valid contradiction"},
		{"(p a)\n(forall (x) (not (p x)))", "(p a)\n(forall (x) (not (q x)))", "invalid 2[]"},
		{heads, heads + "(cl:outdiscourse p)", "invalid"},
		{values, "(forall (x y) (= x y))", "invalid"},
	} {
		data, err := check(t, c.before).MarshalProof(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if v, err := VerifyProof(t.Context(), fixture.Theory(t, c.after), data); err != nil || summary(v) != c.want {
			t.Errorf("%s: got %+v, %v; want %s", c.after, v, err, c.want)
		}
	}
}

func TestGoalKeepsTheRestrictionsOfItsMarkers(t *testing.T) {
	theory := fixture.Theory(t, "(cl:restrict N (cl:text (forall (...s) (p ...s))))")
	result, err := Prove(limited(t), theory, theory.Axioms[0], Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	data, err := result.MarshalProof(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	v, err := VerifyProof(t.Context(), theory, data)
	if err != nil || v.Claim != ClaimGoal || v.Goal.String() != theory.Axioms[0].Sentence.String() {
		t.Errorf("got %+v, %v", v, err)
	}
}

func TestModelSaysNothingOfOtherHeads(t *testing.T) {
	data, err := check(t, "(p a) (not (p b))").Model.MarshalJSON()
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"(not (q a))": "unknown 1?", "(p c)": "unknown", "(not (p a a))": "unknown 1?", "(forall (x) (p x))": "invalid 1[{x [b]}]",
		"(forall (x) (iff (q x) (not (p x)))) (q b)": "valid",
	} {
		if v, err := VerifyModel(t.Context(), fixture.Theory(t, text), data); err != nil || summary(v) != want {
			t.Errorf("%s: got %+v, %v; want %s", text, v, err, want)
		}
	}
}

var number = regexp.MustCompile(`\d+`)

// damaged changes one number.
func damaged(r *rand.Rand, data []byte) []byte {
	numbers := number.FindAllIndex(data, -1)
	at := numbers[r.IntN(len(numbers))]
	return []byte(string(data[:at[0]]) + strconv.Itoa(r.IntN(12)-1) + string(data[at[1]:]))
}

// forged makes a proof cite, for each of its axioms, a sentence that says nothing.
// It returns that proof and the theory that it cites.
func forged(t *testing.T, theory *clif.Theory, data []byte) (*clif.Theory, []byte) {
	var file saved.Proof
	if err := json.Unmarshal(data, &file); err != nil {
		t.Fatal(err)
	}
	for i := range file.Axioms {
		file.Axioms[i].Sentence, file.Axioms[i].Variables = "(and)", nil
	}
	data, err := file.Marshal()
	if err != nil {
		t.Fatal(err)
	}
	return withAxioms(theory, fixture.Theory(t, "(and)").Axioms), data
}

func TestSavedEvidenceOfRandomTheories(t *testing.T) {
	testenv.Slow(t)
	models, proofs := 0, 0
	for seed := *firstSeed; seed < *firstSeed+2**savedCount; seed++ {
		text, _ := randomTheory(seed)
		if seed%2 == 1 {
			text = randomSequenceTheory(seed)
		}
		theory, r := fixture.Theory(t, text), rand.New(rand.NewPCG(uint64(seed), 2))
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		result, err := Check(ctx, theory, Options{Jobs: 1})
		cancel()
		var data []byte
		verify := VerifyModel
		switch {
		case err != nil:
		case result.Model != nil:
			models++
			data, err = result.Model.MarshalJSON()
		case result.Method == Refutation:
			proofs, verify = proofs+1, VerifyProof
			data, err = result.MarshalProof(t.Context())
		default:
			continue
		}
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
		if v, err := verify(t.Context(), theory, data); err != nil || v.Verdict != Valid {
			t.Fatalf("seed %d: %+v, %v\n%s\n%s", seed, v, err, text, data)
		}
		// No model, however damaged, satisfies a contradiction, and no proof refutes nothing.
		other := fixture.Theory(t, text+"\n(or)")
		if result.Model == nil {
			for range 10 { // These may still be proofs, but must not panic.
				_, _ = verify(t.Context(), theory, damaged(r, data))
			}
			other, data = forged(t, theory, data)
		}
		for range 5 {
			if v, err := verify(t.Context(), other, damaged(r, data)); err == nil && v.Verdict == Valid {
				t.Fatalf("seed %d: false evidence is valid\n%s", seed, text)
			}
		}
	}
	if min(models, proofs) < *savedCount/10 {
		t.Errorf("only %d models and %d proofs were saved", models, proofs)
	}
}
