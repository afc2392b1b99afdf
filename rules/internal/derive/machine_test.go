package derive

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"os"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/machine"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// TestMain fixes the seed. -rapid.seed and -rapid.checks still choose others.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func parse(t rapid.TB, source, text string) (*program.Program, *program.Query) {
	t.Helper()
	p, diagnostics := syntax.ParseProgram("test.rho", []byte(source))
	if clif.HasErrors(diagnostics) {
		t.Fatalf("%s\n%v", source, diagnostics)
	}
	query, diagnostics := syntax.ParseQuery(p, text)
	if clif.HasErrors(diagnostics) {
		t.Fatalf("%s\n%v", text, diagnostics)
	}
	return p, query
}

func show(a *program.Answer) string {
	text := ""
	for _, b := range a.Bindings {
		text += b.Variable.Text() + " = " + syntax.FormatHedge(b.Value) + ", "
	}
	return text + formatDegree(a.Degree)
}

// small runs r in short stretches, as far as its size and that of its terms stay small. It returns ErrSize if they do not.
func small(r *Run, answers int) error {
	for r.MaxSize = r.size + 10; ; r.MaxSize += 10 {
		_, err := r.Answer(context.Background(), answers-1)
		if !errors.Is(err, ErrSize) || r.size > 600 {
			return err
		}
		for _, task := range r.tasks {
			weight := 0
			for _, t := range task.at.Input {
				weight += t.Weight()
			}
			if weight > 14 {
				return err
			}
		}
	}
}

func TestSameAnswersAsTheMachine(t *testing.T) {
	var answered, cut, failed int
	rapid.Check(t, func(t *rapid.T) {
		source, text := randomProblem(t)
		maxDepth := rapid.SampledFrom([]int{0, 0, 1, 2, 3, 5, 8}).Draw(t, "depth")
		p, query := parse(t, source, text)
		r, m := New(p, query, maxDepth), machine.New(p, query, maxDepth)
		if err := small(r, 30); err != nil && !errors.Is(err, ErrSize) {
			t.Fatalf("%s\n?- %s\n%v", source, text, err)
		}
		// The time limit only turns a loop of the machine into a report.
		ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
		defer cancel()
		var want, got []string
		for _, a := range r.answers {
			want = append(want, show(a))
		}
		for len(got) < len(want) || r.Exhausted() && len(got) == len(want) {
			a, err := m.Next(ctx)
			if err != nil {
				got = append(got, err.Error())
			}
			if a == nil {
				break
			}
			got = append(got, show(a))
		}
		if !slices.Equal(got, want) || r.Exhausted() && r.CutOff() != m.CutOff() {
			t.Fatalf("%s\n?- %s\ndepth %d\nmachine (cut %v): %q\nderivation (cut %v): %q", source, text, maxDepth, m.CutOff(), got, r.CutOff(), want)
		}
		status := Pending
		switch {
		case len(want) > 0:
			status = Success
			answered++
		case r.CutOff():
			cut++
		case r.Exhausted():
			status = Failure
			failed++
		}
		if got := r.Tree()[0].Status; got != status {
			t.Fatalf("%s\n?- %s\nthe root is a %s object, want %s", source, text, got, status)
		}
	})
	t.Logf("%d answered, %d cut off, %d failed", answered, cut, failed)
	if !t.Failed() && min(answered, cut, failed) < 5 {
		t.Error("the programs are too one-sided")
	}
}

func TestProxInAVariableTriesAlternativesInOrder(t *testing.T) {
	const source = "proximity(a, b, 0.6). by(i_S) :: s_X ==> i_Y :- i_S :: s_X ==> (i_Y, b) | (i_Y, a)."
	p, query := parse(t, source, "by(prox(0.5)) :: (a, a) ==> i_Y")
	r, m := New(p, query, 0), machine.New(p, query, 0)
	for i := range 4 {
		got, _ := r.Answer(t.Context(), i)
		if want, _ := m.Next(t.Context()); got == nil || want == nil || show(got) != show(want) {
			t.Fatalf("answer %d: the machine gives %v, and the derivation %v", i, want, got)
		}
	}
}

func TestSameErrorsAsTheMachine(t *testing.T) {
	const source = `do :: (i_S, s_X) ==> s_Y :- i_S :: s_X ==> s_Y.
inverse :: i_X ==> i_Y :- i_Y is 1 / i_X.
positive :: i_X ==> i_X :- i_X > 0.`
	for _, input := range []string{
		"missing", "nf(missing), a", "nf(id, id)", "prox(2), a", "prox, a", "iterate(id, a)", "rewrite(id, sideways), a",
		"inverse, 0", "inverse, a", "positive, f(1)", "map(positive), 1, a",
	} {
		p, query := parse(t, source, "do :: ("+input+") ==> s_Y")
		_, want := New(p, query, 0).Answer(t.Context(), 0)
		if _, got := machine.New(p, query, 0).Next(t.Context()); want == nil || got == nil || got.Error() != want.Error() {
			t.Errorf("%s: the machine says %v, and the derivation %v", input, got, want)
		}
	}
}

func saved(t rapid.TB, r *Run) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := r.Save(&b); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestExpandingGivesTheTreeOfOneRun(t *testing.T) {
	testenv.Slow(t)
	rapid.Check(t, func(t *rapid.T) {
		source, text := randomProblem(t)
		p, query := parse(t, source, text)
		depths := rapid.SampledFrom([]int{0, 1, 3, 8})
		whole, part := New(p, query, depths.Draw(t, "depth")), New(p, query, depths.Draw(t, "first depth"))
		stopped := small(whole, 10)
		part.MaxSize = rapid.IntRange(1, min(40, max(1, whole.size))).Draw(t, "size")
		_, _ = part.Answer(context.Background(), 0)

		loaded, err := Load(context.Background(), saved(t, part))
		if err != nil {
			t.Fatalf("%s\n?- %s\n%v", source, text, err)
		}
		loaded = loaded.WithMaxDepth(whole.maxDepth)
		if loaded.MaxSize = whole.MaxSize; stopped == nil {
			loaded.MaxSize = 0
		}
		_, _ = loaded.Answer(context.Background(), 9)
		if got, want := saved(t, loaded), saved(t, whole); !bytes.Equal(got, want) {
			t.Fatalf("%s\n?- %s\nexpanded: %s\nin one run: %s", source, text, got, want)
		}
		for _, v := range []View{Compact, Verbose, Objects} {
			if got, want := drawn(loaded, v), drawn(whole, v); got != want {
				t.Fatalf("%s differs from\n%s", got, want)
			}
		}
	})
}
