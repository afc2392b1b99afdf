package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/internal/testenv"
)

func TestSystemsAgree(t *testing.T) {
	testenv.Program(t, "maude")
	b := bench{corpus: testenv.Corpus(t, "rec")}
	b.Workloads, b.Runs, b.Scratch = slices.Clone(workloads), 1, t.TempDir()
	for i, w := range workloads {
		b.Workloads[i].size = w.tiny
	}
	var err error
	if b.binary, err = timing.Build(t.Context(), testenv.Root(t), b.Scratch); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := b.report(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	factorial := digest(numeral("%s", "s", "d0")(120))
	if !regexp.MustCompile(`(?s)factorial +5 +` + factorial + `.*geometric mean`).MatchString(out.String()) {
		t.Errorf("got\n%s", out.String())
	}
}

func TestTranslation(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"base.rec":  "REC-SPEC Base\nSORTS\n T\nCONS\n true : -> T # a comment\n Up_1 : T -> T\nVARS\n x y : T\n",
		"top.rec":   "REC-SPEC Top : Base\nRULES\n Up_1 (x) -> x if x = true and-if x <> Up_1(true)\nEVAL\n true\nEND-SPEC\n",
		"wrong.rec": "REC-SPEC Wrong\nRULES\n f(x -> x\n",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var s spec
	if err := s.read(folder, "Top"); err != nil {
		t.Fatal(err)
	}
	if !strings.HasSuffix(s.acd(), `'Up_1'(_x) <=> 'same term'(_x, 'true') /\ ~'same term'(_x, 'Up_1'('true')) | _x.`+"\n") {
		t.Errorf("got\n%s", s.acd())
	}
	if !strings.Contains(s.maude(), `ceq Up-1(x) = x if x = true' /\ x =/= Up-1(true') .`) {
		t.Errorf("got\n%s", s.maude())
	}
	if err := new(spec).read(folder, "wrong"); err == nil || !strings.Contains(err.Error(), "wrong.rec:3:") {
		t.Errorf("got %v", err)
	}
}
