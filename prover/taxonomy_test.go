package prover

import (
	"context"
	"fmt"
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

func classify(t *testing.T, theory *clif.Theory, pattern ClassPattern) *Taxonomy {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	found, err := Prepare(theory).Taxonomy(ctx, pattern, pattern.Classes(theory.Axioms), Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// outline has a line for each class with something to say. An inferred link has a star.
func outline(t *Taxonomy) string {
	name := func(i int) string { return t.Classes[i].Name.String() }
	var lines []string
	for i, c := range t.Classes {
		line := ""
		for k, l := range slices.Concat(c.Parents, c.Equivalents) {
			if k < len(c.Parents) {
				line += " < " + name(l.To)
			} else {
				line += " = " + name(l.To)
			}
			if l.Inferred {
				line += "*"
			}
		}
		if e := c.Empty; e != nil {
			line = fmt.Sprintf(" empty by %d %v", len(e.Core), lists.Map(e.Through, name))
		}
		if line != "" {
			lines = append(lines, name(i)+line)
		}
	}
	slices.Sort(lines)
	return strings.Join(lines, "; ")
}

func TestTaxonomy(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"only direct parents", `(forall (x) (if (a x) (and (b x) (c x)))) (forall (x) (if (b x) (c x)))`, "a < b; b < c"},
		{
			"through a witness",
			`(forall (x) (iff (parent x) (exists (y) (and (has x y) (child y)))))
			(forall (x) (iff (father x) (exists (y) (and (has x y) (son y)))))
			(forall (x) (if (son x) (child x)))`,
			"father < parent*; son < child",
		},
		{
			"by cases",
			`(forall (x) (if (a x) (or (b x) (c x)))) (forall (x) (if (b x) (d x))) (forall (x) (if (c x) (d x)))`,
			"a < d*; b < d; c < d",
		},
		{
			"equivalents share their parents",
			`(forall (x) (iff (a x) (b x))) (forall (x) (if (b x) (c x))) (forall (x) (if (d x) (a x)))`,
			"a < c* = b; b < c = a; d < a < b*",
		},
		{
			"by equality",
			`(forall (x y z) (if (and (r x y) (r x z)) (= y z)))
			(forall (x) (if (a x) (and (exists (y) (and (r x y) (p y))) (exists (y) (and (r x y) (q y))))))
			(forall (x y) (if (and (r x y) (p y) (q y)) (b x)))`,
			"a < b*",
		},
		{
			"empty through a parent and through a witness",
			`(forall (x) (not (and (p x) (q x)))) (forall (x) (if (root x) (and (p x) (q x))))
			(forall (x) (if (below x) (root x))) (forall (x) (if (owner x) (exists (y) (and (r x y) (below y)))))`,
			"below empty by 3 [root]; owner empty by 4 [root]; root empty by 2 []",
		},
		{
			"a reason of its own, though a longer one",
			`(forall (x) (not (root x))) (forall (x) (if (both x) (root x)))
			(forall (x) (if (both x) (p x))) (forall (x) (if (p x) (q x))) (forall (x) (not (and (q x) (both x))))`,
			"both empty by 3 []; p < q; root empty by 1 []",
		},
		{"with a function", `(forall (x) (if (a x) (b (f x)))) (forall (x) (= (f x) x))`, "a < b*"},
		{"with markers", `(forall (x ...s) (if (a x) (r x ...s))) (forall (x) (if (r x x) (b x)))`, "a < b*"},
		{"classes that are individuals", `(forall (p x) (if (p x) (thing x))) (forall (x) (if (a x) (b x)))`, "a < b; b < thing*"},
		{
			"only infinite models",
			`(forall (x) (exists (y) (lt x y))) (forall (x y z) (if (and (lt x y) (lt y z)) (lt x z))) (forall (x) (not (lt x x)))
			(forall (x) (iff (later x) (exists (y) (lt y x)))) (forall (x) (iff (earlier x) (exists (y) (lt x y))))`,
			"later < earlier*",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			found := classify(t, fixture.Theory(t, c.text), ClassPattern{})
			if got := outline(found); got != c.want || !found.Complete {
				t.Errorf("got %q (%s), want %q", got, found.Reason, c.want)
			}
		})
	}
}

func TestTaxonomyOfAnInconsistentTheory(t *testing.T) {
	found := classify(t, fixture.Theory(t, `(p a) (forall (x) (if (p x) (q x))) (r b) (not (q a))`), ClassPattern{})
	if found.Contradiction == nil || len(found.Contradiction.Core) != 3 || found.Classes[2].Empty == nil {
		t.Errorf("got %+v", found)
	}
}

func TestNoModelRefutesAnInclusionBesideSentencesSetAside(t *testing.T) {
	theory := fixture.Theory(t, `(forall (x) (if (a x) (b x)))`)
	theory.SetAside = theory.Axioms
	found := classify(t, theory, ClassPattern{})
	var open []string
	for lower, upper := range found.Undecided() {
		open = append(open, fmt.Sprint(lower, upper))
	}
	if found.Complete || outline(found) != "a < b" || found.Classes[0].Satisfiable || found.UndecidedCount != 1 || !slices.Equal(open, []string{"1 0"}) {
		t.Errorf("got %+v, with %v undecided", found, open)
	}
}

func TestTaxonomyWithNoTime(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	theory := fixture.Theory(t, `(forall (x) (if (a x) (b x)))`)
	found, err := Prepare(theory).Taxonomy(ctx, ClassPattern{}, ClassPattern{}.Classes(theory.Axioms), Options{})
	if err != nil || found.Complete || found.UndecidedCount != 2 {
		t.Errorf("got %+v, %v", found, err)
	}
}

func TestSuggestClassPattern(t *testing.T) {
	for text, want := range map[string]string{
		`(forall (i t) (if (is t dog i) (is t animal i))) (forall (i t) (not (and (is t dog i) (is t cat i))))`:                         "(is ?x ?class ?i)",
		`(forall (x) (if (kind a x) (kind b x))) (forall (y) (iff (kind c y) (kind b y)))`:                                              "(kind ?class ?x)",
		`(forall (x) (if (kind a x) (kind b x)))`:                                                                                       "",
		`(likes ann bob) (likes ann cy) (forall (x y) (if (likes x ann) (likes y bob))) (forall (x y) (if (likes x bob) (likes y cy)))`: "",
	} {
		got := ""
		if pattern, ok := SuggestClassPattern(fixture.Theory(t, text)); ok {
			got = pattern.String()
		}
		if got != want {
			t.Errorf("got %q, want %q for %s", got, want, text)
		}
	}
}

// A conceptMaker writes random sentences in the style of a description logic.
type conceptMaker struct {
	*rand.Rand
	classes int
	// member has the variable and the class as its operands. Without relations, all is about one variable.
	member    string
	relations bool
}

func (m conceptMaker) class(variable string) string {
	return fmt.Sprintf(m.member, variable, fmt.Sprint("c", m.IntN(m.classes)))
}

func (m conceptMaker) concept(x string, depth int) string {
	y, kinds := x+"y", 5
	if m.relations {
		kinds = 10
	}
	edge := []string{"(r %[1]s %[2]s)", "(r %[1]s %[2]s)", "(r %[2]s %[1]s)", "(s %[1]s %[2]s)"}[m.IntN(4)]
	switch kind := m.IntN(kinds); {
	case depth == 0 || kind < 2:
		return m.class(x)
	case kind == 2:
		return "(not " + m.concept(x, depth-1) + ")"
	case kind < 5:
		return fmt.Sprintf("(%s %s %s)", []string{"and", "or"}[kind-3], m.concept(x, depth-1), m.concept(x, depth-1))
	case kind < 8:
		return fmt.Sprintf("(exists (%s) (and %s %s))", y, fmt.Sprintf(edge, x, y), m.concept(y, depth-1))
	case kind == 8:
		return fmt.Sprintf("(forall (%s) (if %s %s))", y, fmt.Sprintf(edge, x, y), m.concept(y, depth-1))
	default:
		return fmt.Sprintf("(= %s %s)", x, []string{"a", "b", "1", "2"}[m.IntN(4)])
	}
}

func (m conceptMaker) theory(size int) string {
	var b strings.Builder
	for range size {
		switch kind := m.IntN(10); {
		case kind < 2:
			fmt.Fprintf(&b, "(forall (x) (iff %s %s))\n", m.class("x"), m.concept("x", 2))
		case kind < 4:
			fmt.Fprintf(&b, "(forall (x) (if %s %s))\n", m.concept("x", 2), m.class("x"))
		case kind == 4 && m.relations:
			b.WriteString([]string{
				"(forall (x y z) (if (and (r x y) (r x z)) (= y z)))", "(forall (x y z) (if (and (s y x) (s z x)) (= y z)))",
				"(forall (x y z) (if (and (s x y) (s y z)) (s x z)))", "(forall (x y) (if (s x y) (r x y)))", "(r a b)", m.class("a"),
			}[m.IntN(6)] + "\n")
		default:
			fmt.Fprintf(&b, "(forall (x) (if %s %s))\n", m.class("x"), m.concept("x", 2))
		}
	}
	return b.String()
}

// includes reads an inclusion off the links, as a user of the taxonomy would.
func includes(t *Taxonomy, lower, upper int) bool {
	c := t.Classes[lower]
	return c.Empty != nil || lower == upper || slices.ContainsFunc(c.Equivalents, func(l Link) bool { return l.To == upper }) ||
		slices.ContainsFunc(c.Parents, func(l Link) bool { return includes(t, l.To, upper) })
}

func truthOf(s *clif.Sentence, holds func(class *term.Term) bool) bool {
	operand := func(i int) bool { return truthOf(s.Operands[i], holds) }
	switch s.Op {
	case clif.Atom:
		return holds(s.Terms[0].Head())
	case clif.Not:
		return !operand(0)
	case clif.And:
		return operand(0) && operand(1)
	case clif.Or:
		return operand(0) || operand(1)
	case clif.If:
		return !operand(0) || operand(1)
	case clif.Iff:
		return operand(0) == operand(1)
	default:
		return operand(0)
	}
}

func TestTaxonomyAgainstTruthTables(t *testing.T) {
	testenv.Slow(t)
	empties := 0
	for seed := range uint64(300) {
		text := conceptMaker{rand.New(rand.NewPCG(seed, 1)), 7, "(%[2]s %[1]s)", false}.theory(7)
		theory := fixture.Theory(t, text)
		found := classify(t, theory, ClassPattern{})
		names := lists.Map(found.Classes, func(c Class) *term.Term { return c.Name })
		// occurs reports whether the axioms allow a thing in one class and not in another, which may be none.
		occurs := func(axioms []*clif.Axiom, lower, upper int) bool {
			for set := range 1 << len(names) {
				holds := func(class *term.Term) bool { return set>>slices.Index(names, class)&1 == 1 }
				if set>>lower&1 == 1 && set>>upper&1 == 0 && !slices.ContainsFunc(axioms, func(a *clif.Axiom) bool { return !truthOf(a.Sentence, holds) }) {
					return true
				}
			}
			return false
		}
		none := len(names)
		for i, c := range found.Classes {
			if !found.Complete || (c.Empty == nil) != occurs(theory.Axioms, i, none) || c.Satisfiable == (c.Empty != nil) {
				t.Fatalf("%s is wrong in %s for\n%s", c.Name, outline(found), text)
			}
			for j := range names {
				if includes(found, i, j) == occurs(theory.Axioms, i, j) {
					t.Fatalf("%s in %s is wrong in %s for\n%s", c.Name, names[j], outline(found), text)
				}
			}
			for _, l := range c.Parents {
				isBetween := func(other Link) bool { return includes(found, other.To, l.To) && !includes(found, l.To, other.To) }
				if l.Inferred && occurs(l.Axioms, i, l.To) || slices.ContainsFunc(c.Parents, isBetween) {
					t.Fatalf("the link from %s to %s is wrong in %s for\n%s", c.Name, names[l.To], outline(found), text)
				}
			}
			if e := c.Empty; e != nil && found.Contradiction == nil {
				empties++
				isSpare := func(a *clif.Axiom) bool { return !occurs(without(e.Core, a), i, none) }
				isInhabited := func(j int) bool { return occurs(e.Core, j, none) }
				if isInhabited(i) || e.CoreMinimal && slices.ContainsFunc(e.Core, isSpare) || slices.ContainsFunc(e.Through, isInhabited) {
					t.Fatalf("the reason for %s is wrong in %s for\n%s", c.Name, outline(found), text)
				}
			}
		}
	}
	if empties < 50 {
		t.Errorf("only %d classes were empty", empties)
	}
}

// The tableau is taken alone too, since the other searches would hide that it had given up.
func TestTaxonomyAgainstProve(t *testing.T) {
	testenv.Slow(t)
	const theories = 24
	compared, byTableau := 0, 0
	for seed := range uint64(theories) {
		maker, pattern := conceptMaker{rand.New(rand.NewPCG(seed, 2)), 5, "(%[2]s %[1]s)", true}, ClassPattern{}
		if seed%2 == 1 {
			x, class := term.Variable(0, "x"), term.Variable(1, "class")
			maker.member = "(in %s %s)"
			pattern, _ = NewClassPattern(term.Apply(term.Name("in"), x, class), class)
		}
		text := maker.theory(8)
		theory := fixture.Theory(t, text)
		names := pattern.Classes(theory.Axioms)
		alone := newClassifier(theory, pattern.orUnary(), names, Options{}.resources(t.Context()))
		if err := alone.runTableau(t.Context()); err != nil {
			t.Fatalf("%v for\n%s", err, text)
		} else if alone.isComplete() || alone.isInconsistent {
			byTableau++
		}
		found := classify(t, theory, pattern)
		if !found.Complete {
			t.Fatalf("%s for\n%s", found.Reason, text)
		}
		for i := range names {
			for j := range names {
				goal := fixture.Theory(t, fmt.Sprintf("(forall (x) (if %s %s))", fmt.Sprintf(maker.member, "x", names[i]), fmt.Sprintf(maker.member, "x", names[j])))
				ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
				d, err := decide(ctx, question{theory: plus(theory, denialOf(goal.Axioms[0])), resources: Options{Jobs: 1}.resources(ctx)})
				if cancel(); err != nil {
					t.Fatal(err)
				} else if d.proof == nil && !d.consistent() {
					continue
				}
				if compared++; includes(found, i, j) == d.consistent() {
					t.Fatalf("%s in %s is wrong in %s for\n%s", names[i], names[j], outline(found), text)
				}
			}
		}
	}
	if compared < 15*theories || byTableau < theories*3/4 {
		t.Errorf("%d pairs were compared, and the tableau decided %d theories", compared, byTableau)
	}
}

// Every claim of the tableau goes through the checker, so on larger theories it is enough that none is rejected.
func TestTableauProofsPassTheirCheck(t *testing.T) {
	testenv.Slow(t)
	learned := 0
	for seed := range uint64(40) {
		text := conceptMaker{rand.New(rand.NewPCG(seed, 3)), 10, "(%[2]s %[1]s)", true}.theory(16)
		theory := fixture.Theory(t, text)
		c := newClassifier(theory, ClassPattern{}.orUnary(), ClassPattern{}.Classes(theory.Axioms), Options{}.resources(t.Context()))
		r := c.newTableauRun(t.Context())
		if _, err := r.firstRounds(t.Context()); err != nil {
			t.Fatalf("%v for\n%s", err, text)
		}
		learned += c.known.Changes
	}
	if learned < 400 {
		t.Errorf("only %d things were learned", learned)
	}
}

// The reuse of a witness must not stand in a proof, nor hide an inclusion: ten classes share one existential, and each restricts it differently.
func TestTableauAloneClassifiesSharedWitnesses(t *testing.T) {
	var text strings.Builder
	var want []string
	text.WriteString("(forall (x) (if (top x) (exists (y) (r x y)))) (forall (x y z) (if (and (r x z) (r y z)) (= x y)))")
	for i := range 10 {
		fmt.Fprintf(&text, `(forall (x) (if (a%[1]d x) (and (top x) (forall (y) (if (r x y) (b%[1]d y))))))
			(forall (x) (iff (c%[1]d x) (exists (y) (and (r x y) (b%[1]d y)))))`, i)
		want = append(want, fmt.Sprintf("a%d < top < c%[1]d*", i))
	}
	theory := fixture.Theory(t, text.String())
	c := newClassifier(theory, ClassPattern{}.orUnary(), ClassPattern{}.Classes(theory.Axioms), Options{}.resources(t.Context()))
	if err := c.runTableau(t.Context()); err != nil {
		t.Fatal(err)
	}
	if found := c.taxonomy(t.Context()); !found.Complete || outline(found) != strings.Join(want, "; ") {
		t.Errorf("got %s (%s)", outline(found), found.Reason)
	}
}
