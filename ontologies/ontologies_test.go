// Package ontologies_test checks that each example does what its comment says.
package ontologies_test

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/prover"
)

var examples = map[string]struct {
	// size is that of the smallest model of a consistent example, or 0 if that is infinite.
	size int
	// core lists, by label or text, the axioms to blame in an inconsistent one,
	// and optional those that only some of its minimal cores have.
	core, optional []string
	// arithmetic says that the example is read with it. Its core is then not shown to be minimal, since that takes non-linear models.
	arithmetic bool
}{
	"parthood.clif": {size: 1},
	"order.clif":    {size: 1},
	"bicycle.clif":  {size: 3},
	"week.clif":     {size: 4},
	"time.clif":     {},
	"statue.clif": {core: []string{
		"(Statue david)", "(Lump clay)", "(made_of david clay)", "lumps-survive-squashing", "statues-do-not",
		"matter-is-a-part", "nothing-but-matter", "proper-part-definition", "supplementation",
	}},
	"ancestors.clif": {core: []string{
		"transitive-definition", "irreflexive-definition", "subrelation-definition",
		"(Transitive ancestor_of)", "(Irreflexive ancestor_of)", "(subrelation parent_of ancestor_of)",
		"(parent_of ada ben)", "(parent_of ben cleo)", "(parent_of cleo ada)",
	}},
	"committee.kif": {core: []string{
		"(subrelation chairs sitsOn)", "(chairs Ada Audit)", "(treasurer Ada)", "(instance Ada Person)",
		"(=> (treasurer ?WHO) (not (sitsOn ?WHO Audit)))",
		"(=>\n  (and\n    (subrelation ?NARROW ?WIDE)\n    (?NARROW @ARGUMENTS))\n  (?WIDE @ARGUMENTS))",
	}},
	"distinct.clif": {core: []string{
		"distinct-from-the-next", "(distinct mercury hesperus earth phosphorus mars)", "(= hesperus phosphorus)",
	}},
	"route.clif": {core: []string{
		"routes-follow-links", "closed-is-no-link", "(route depot market pier island lighthouse)", "(closed pier island)",
	}},
	"payroll.clif": {arithmetic: true, core: []string{
		"weekly-pay", "minimum-wage", "(hours tim 37.5)", "(pay tim 420)",
	}},
	"clinic.ttl": {size: 3},
	"clinic-rules.clif": {core: []string{
		"surgeon SubClassOf doctor", "doctor DisjointWith trainee", "'solo operation' EquivalentTo operation and ('is attended by' max 1)",
		"'is led by' SubPropertyOf 'is attended by'", "supervises Range trainee", "ada Type surgeon", "ada supervises ben",
		"op7 Type 'solo operation'", "op7 'is led by' ada", "Whoever leads an operation brings all their trainees.",
	}},
	"week.clif order.clif": {
		core:     []string{"before-total", "meetings-are-outside-the-order", "(Meeting review)"},
		optional: []string{"(before monday tuesday)", "(before tuesday wednesday)"},
	},
}

func TestExamples(t *testing.T) {
	for files, want := range examples {
		t.Run(files, func(t *testing.T) {
			theory, diagnostics := (&imports.Loader{Arithmetic: want.arithmetic}).Load(t.Context(), strings.Fields(files)...)
			if len(diagnostics) > 0 {
				t.Fatal(diagnostics)
			}
			r, err := prover.Check(t.Context(), theory, prover.Options{Jobs: 1})
			if err != nil {
				t.Fatal(err)
			}
			if want.core == nil {
				if r.Model == nil && (r.DefinedModel == nil || want.size > 0) || r.Model != nil && r.Model.Size != want.size {
					t.Fatalf("got %s by %s with the model %+v, want a model of size %d", r.Verdict, r.Method, r.Model, want.size)
				}
				return
			}
			var core []string
			for _, a := range r.Core {
				if name := cmp.Or(a.Label, a.Text); !slices.Contains(want.optional, name) {
					core = append(core, name)
				}
			}
			slices.Sort(core)
			if r.Verdict != prover.Inconsistent || !r.CoreMinimal && !want.arithmetic || !slices.Equal(core, slices.Sorted(slices.Values(want.core))) {
				t.Errorf("got %s with the core %q (minimal: %t), want %q", r.Verdict, core, r.CoreMinimal, want.core)
			}
		})
	}
}

func TestEveryExampleIsRun(t *testing.T) {
	files, err := filepath.Glob("*.*if")
	if err != nil || len(files) == 0 {
		t.Fatal(files, err)
	}
	for _, file := range files {
		if _, ok := examples[file]; !ok {
			t.Errorf("%s has no expected verdict", file)
		}
	}
}
