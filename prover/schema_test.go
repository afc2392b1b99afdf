package prover

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
)

// meanings gives each kind of statement in CLIF, with A and B for classes, and P and Q for properties.
var meanings = map[StatementKind]string{
	EmptyClass: "(not (A x))", Universal: "(A x)",
	SubclassOf: "(if (A x) (B x))", EquivalentClass: "(iff (A x) (B x))", DisjointWith: "(not (and (A x) (B x)))",
	EmptyProperty: "(not (P x y))", Domain: "(if (P x y) (B x))", Range: "(if (P x y) (B y))",
	Functional: "(if (and (P x y) (P x z)) (= y z))", InverseFunctional: "(if (and (P y x) (P z x)) (= y z))",
	Transitive: "(if (and (P x y) (P y z)) (P x z))", Symmetric: "(if (P x y) (P y x))", Asymmetric: "(if (P x y) (not (P y x)))",
	Reflexive: "(P x x)", Irreflexive: "(not (P x x))",
	SubpropertyOf: "(if (P x y) (Q x y))", EquivalentProperty: "(iff (P x y) (Q x y))",
	SubpropertyOfInverse: "(if (P x y) (Q y x))", InverseOf: "(iff (P x y) (Q y x))",
}

func meaning(s Statement) string {
	object := ""
	if s.Object != nil {
		object = s.Object.String()
	}
	return "(forall (x y z) " + strings.NewReplacer("A", s.Subject.String(), "P", s.Subject.String(), "B", object, "Q", object).Replace(meanings[s.Kind]) + ")"
}

func signatureOf(classes, properties string) Signature {
	return Signature{Classes: lists.Map(strings.Fields(classes), term.Name), Properties: lists.Map(strings.Fields(properties), term.Name)}
}

func everyStatement(s Signature) (all []Statement) {
	for _, kind := range slices.Sorted(maps.Keys(meanings)) {
		subjects, objects := s.Classes, []*term.Term{nil}
		if strings.Contains(meanings[kind], "P") {
			subjects = s.Properties
		}
		if strings.Contains(meanings[kind], "B") {
			objects = s.Classes
		} else if strings.Contains(meanings[kind], "Q") {
			objects = s.Properties
		}
		for _, subject := range subjects {
			for _, object := range objects {
				if subject != object {
					all = append(all, Statement{kind, subject, object})
				}
			}
		}
	}
	return all
}

func schemaOf(t *testing.T, theory *clif.Theory, signature Signature) *Schema {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	schema, err := Prepare(theory).Schema(ctx, signature, Options{Jobs: 1})
	if err != nil || schema.UndecidedCount > 0 {
		t.Fatal(schema, err)
	}
	return schema
}

func showStatements(all []Statement) string {
	return strings.Join(lists.Map(all, func(s Statement) string {
		if s.Object == nil {
			return fmt.Sprintf("%s %s", s.Subject, s.Kind)
		}
		return fmt.Sprintf("%s %s %s", s.Subject, s.Kind, s.Object)
	}), "; ")
}

func TestSchema(t *testing.T) {
	testenv.Slow(t)
	for _, c := range []struct{ name, text, classes, properties, want string }{
		{
			"disjointness is said at the top",
			`(forall (x) (and (if (a1 x) (a x)) (if (b1 x) (b x)) (not (and (a x) (b x))) (if (c x) (not (a1 x)))))`,
			"a a1 b b1 c", "", "a1 subclass-of a; b1 subclass-of b; a disjoint-with b; a1 disjoint-with c",
		},
		{
			"the narrowest domain",
			`(forall (x y) (if (r x y) (and (a x) (not (b y)) (c y)))) (forall (x) (if (a x) (b x)))`,
			"a b c", "r", "a subclass-of b; r domain a; r range c; r asymmetric; r irreflexive",
		},
		{
			"only infinite models",
			`(forall (x) (exists (y) (lt x y))) (forall (x y z) (if (and (lt x y) (lt y z)) (lt x z))) (forall (x) (not (lt x x)))`,
			"", "lt", "lt transitive; lt asymmetric; lt irreflexive",
		},
		{"a name that is both", `(forall (x y) (iff (p x y) (and (p x) (= x y))))`, "p", "p",
			"p symmetric; p domain p; p range p; p functional; p inverse-functional; p transitive"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := strings.Split(showStatements(schemaOf(t, fixture.Theory(t, c.text), signatureOf(c.classes, c.properties)).Proved), "; ")
			if want := strings.Split(c.want, "; "); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

// If probes were individuals, the first axiom would make each of them hold of something.
func TestProbesStayOutsideTheDiscourse(t *testing.T) {
	theory := fixture.Theory(t, `(forall (p) (exists (x) (p x))) (forall (x) (not (and (a x) (b x))))`)
	theory.SingleUniverse = true
	if schema := schemaOf(t, theory, signatureOf("a b", "")); showStatements(schema.Proved) != "a disjoint-with b" {
		t.Errorf("got %+v", schema)
	}
}

func TestSchemaWithNoTimeLeavesAllUndecided(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	signature := signatureOf("a b c", "r s")
	schema, err := Prepare(fixture.Theory(t, `(forall (x) (if (a x) (b x)))`)).Schema(ctx, signature, Options{})
	if err != nil || len(schema.Proved) > 0 || schema.UndecidedCount != len(schema.Undecided) {
		t.Fatal(schema, err)
	}
	for _, s := range everyStatement(signature) {
		isTwoWay := s.Kind == EquivalentClass || s.Kind == EquivalentProperty || s.Kind == InverseOf
		if !isTwoWay && !slices.Contains(schema.Undecided, s) && (s.Kind != DisjointWith || !slices.Contains(schema.Undecided, Statement{s.Kind, s.Object, s.Subject})) {
			t.Errorf("%v is not undecided", s)
		}
	}
}

// The theories are universal, so a statement that does not follow has a countermodel of at most three individuals.
func TestSchemaSaysJustWhatFollows(t *testing.T) {
	testenv.Slow(t)
	signature := signatureOf("a b c", "r s")
	all := everyStatement(signature)
	follows := func(text string, s Statement) bool {
		return check(t, text+"(not "+meaning(s)+")").Verdict == Inconsistent
	}
	for seed := range uint64(25) {
		random := rand.New(rand.NewPCG(seed, 0))
		literal := func() string {
			atom := []string{"(a x)", "(b x)", "(c x)", "(a y)", "(b y)", "(r x y)", "(s x y)", "(s y x)", "(= x y)"}[random.IntN(9)]
			return fmt.Sprintf([]string{"%s", "(not %s)", "(not %s)"}[random.IntN(3)], atom)
		}
		text := fmt.Sprintf("(forall (x y) (or %s %s %s))", literal(), literal(), literal())
		for range 2 + random.IntN(4) {
			text += meaning(all[random.IntN(len(all))])
		}
		schema := schemaOf(t, fixture.Theory(t, text), signature)
		if isInconsistent := check(t, text).Verdict == Inconsistent; isInconsistent != (schema.Contradiction != nil) {
			t.Errorf("%s: the contradiction is %v", text, schema.Contradiction)
		} else if isInconsistent {
			continue
		}
		written := strings.Join(lists.Map(schema.Proved, meaning), "")
		for _, s := range all {
			if s.Kind == Transitive && check(t, fmt.Sprintf("%s(exists (x y z) (and (%s x y) (%[2]s y z)))", text, s.Subject)).Verdict == Inconsistent {
				continue
			}
			if want := follows(text, s); follows(written, s) != want {
				t.Errorf("%s\ngives %s\nbut that %v follows is %t", text, showStatements(schema.Proved), s, want)
			}
		}
	}
}
