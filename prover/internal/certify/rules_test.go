package certify_test

import (
	"strings"
	"testing"
)

// A verdict is what the checker must say of a derivation: "" or part of an error.
type verdict struct {
	name string
	x    *fixture
	want string
}

func expect(t *testing.T, verdicts []verdict) {
	for _, v := range verdicts {
		t.Run(v.name, func(t *testing.T) {
			err := v.x.checkSteps(t)
			if (err == nil) != (v.want == "") || err != nil && !strings.Contains(err.Error(), v.want) {
				t.Errorf("got %v, want %q", err, v.want)
			}
		})
	}
}

const (
	notAClause = "is not a clause of"
	noFollow   = "does not follow"
	parameters = "not different variables and wrapped markers"
)

func given(clauses ...string) *fixture { return newFixture().given(clauses...) }

func TestClausesOfPremises(t *testing.T) {
	from := func(premise, clause string) *fixture { return newFixture(premise).premise(0, clause) }
	const equivalence = "(iff A (forall ?x (P ?x)))"
	expect(t, []verdict{
		{"distribution", from("(or A (and B C))", "A C"), ""},
		{"a literal is lost", from("(or A (and B C))", "B C"), notAClause},
		{"a sign is flipped", from("A", "(not A)"), notAClause},
		{"true has no clause", from("(and)", "A"), notAClause},
		{"an equation turned round", from("(= a b)", "(= b a)"), ""},
		{"a trivial disequation", from("(or A (not (= a a)))", "A"), ""},
		{"a trivial equation", from("(or A (= a a))", "A"), notAClause},
		{"a real disequation", from("(or A (not (= a b)))", "A"), notAClause},
		{"both clauses of an equivalence", from("(iff A B)", "A (not B)").premise(0, "B (not A)"), ""},
		{"a clause of the negated equivalence", from("(iff A B)", "A B"), notAClause},
		{"nested equivalences", from("(iff A (iff B C))", "A B C").premise(0, "A (not B) (not C)"), ""},
		{"nested equivalences, wrong parity", from("(iff A (iff B C))", "A B (not C)"), notAClause},
		{"a universal", from(equivalence, "(not A) (P ?x)"), ""},
		{"a negated universal read as universal", from(equivalence, "A (not (P ?x))"), notAClause},
		{"a negated universal", newFixture(equivalence).witness("sk0", "", 0, 1).premise(0, "A (not (P sk0))"), ""},
		{"an existential read as universal", from("(exists ?x (P ?x))", "(P ?x)"), notAClause},
		{"a negated existential", from("(iff A (exists ?x (P ?x)))", "A (not (P ?x))"), ""},
		{"no such premise", newFixture("A").premise(-1, "A"), "no premise"},
	})
}

func TestWitnesses(t *testing.T) {
	const (
		serial  = "(forall ?x (exists ?y (R ?x ?y)))"
		nested  = "(forall ?x (exists ?y (and (P ?x) (exists ?z (and (Q ?y) (Q ?z))))))"
		two     = "(and (exists ?x (P ?x)) (exists ?x (not (P ?x))))"
		markers = "(forall ...s (forall ...t (exists ?y (and (V ?y ...s) (W ?y ...t)))))"
	)
	outer := func() *fixture { return newFixture(nested).witness("(sk1 ?x)", "?x", 0, 0) }
	overMarkers := func(t string) *fixture { return newFixture(markers).witness(t, "...s ...t", 0, 0, 0) }
	foreign := newFixture(serial).witness("(sk1 ?x)", "?x", 0, 0)
	foreign.Introductions[0].Formula = newFixture(serial).node([]int{0, 0})
	expect(t, []verdict{
		{"a function", newFixture(serial).witness("(sk1 ?x)", "?x", 0, 0).premise(0, "(R ?x (sk1 ?x))"), ""},
		{"a lost dependency", newFixture(serial).witness("sk0", "?x", 0, 0), "not a parameter"},
		{"another context", newFixture(serial).witness("sk0", "a", 0, 0).premise(0, "(R ?x sk0)"), notAClause},
		{"a short context", newFixture(serial).witness("sk0", "", 0, 0), "one term for each"},
		{"a repeated parameter", newFixture(serial).witness("(sk2 ?x ?x)", "?x", 0, 0), parameters},
		{"a term as parameter", newFixture(serial).witness("(sk1 (f ?x))", "?x", 0, 0), parameters},
		{"a symbol of the problem", newFixture(serial).witness("(f ?x)", "?x", 0, 0), "not new"},
		{"a variable as witness", newFixture(serial).witness("?x", "?x", 0, 0), "does not apply a symbol"},
		{"a defined symbol", newFixture(serial).witness("(d1 ?x)", "?x", 0, 0), "wrong origin"},
		{"a witness in its own context", newFixture(serial).witness("sk0", "sk0", 0, 0), "before any introduction"},
		{"no quantifier", newFixture("A").witness("sk0", "", 0), "only a quantifier"},
		{"a foreign formula", foreign, "not part of a premise"},
		{"nested", outer().witness("(sk2 ?w ?x)", "(sk1 ?x)", 0, 0, 0, 1).premise(0, "(Q (sk2 ?w ?x))"), ""},
		{"a dependency through a witness", outer().witness("sk0", "(sk1 ?x)", 0, 0, 0, 1), "not a parameter"},
		{"one symbol twice", newFixture(two).witness("sk0", "", 0, 0).witness("sk0", "", 0, 1), "not new"},
		{"another's witness", newFixture(two).witness("sk0", "", 0, 0).premise(0, "(not (P sk0))"), notAClause},
		{"two witnesses", newFixture(two).witness("sk0", "", 0, 0).witness("sk0'", "", 0, 0).premise(0, "(P sk0')"), ""},
		{"a witness has no clause", newFixture(two).witness("sk0", "", 0, 0).introduced(0, "(P sk0)"), notAClause},
		{"a sequence", newFixture("(exists ...s (V a ...s))").witness("sq0", "", 0).premise(0, "(V a sq0)"), ""},
		{"an individual for a marker", newFixture("(exists ...s (V ...s))").witness("sk0", "", 0), "where a sequence"},
		{"a sequence for a variable", newFixture(two).witness("sq0", "", 0, 0), "where an individual"},

		{"markers kept apart", overMarkers("(skTT (seq ...s) (seq ...t))").premise(0, "(V (skTT (seq ...s) (seq ...t)) ...s)"), ""},
		{"markers side by side", overMarkers("(skV ...s ...t)"), "variadic"},
		{"markers as arguments", overMarkers("(sk2 ...s ...t)"), "where an individual"},
		{"markers in one wrapper", overMarkers("(skT (seq ...s ...t))"), parameters},
		{"a marker left out", overMarkers("(skT (seq ...s))"), "not a parameter"},
	})
}

func TestDefinitions(t *testing.T) {
	const (
		premise = "(forall ?x (or A (and (P ?x) (Q ?x))))"
		markers = "(forall ...s (forall ...t (and (V ...s) (W ...t))))"
	)
	named := func() *fixture { return newFixture(premise).define("(d1 ?x)", 0, 0, 1) }
	overMarkers := func(t string) *fixture { return newFixture(markers).define(t, 0, 0, 0) }
	expect(t, []verdict{
		{"in place of its formula", named().premise(0, "A (d1 ?x)"), ""},
		{"in the wrong polarity", named().premise(0, "A (not (d1 ?x))"), notAClause},
		{"with the wrong argument", named().premise(0, "A (d1 ?y)"), notAClause},
		{"both directions", named().introduced(0, "(not (d1 ?x)) (P ?x)").introduced(0, "(d1 ?x) (not (P ?x)) (not (Q ?x))"), ""},
		{"without its atom", named().introduced(0, "(P ?x)"), notAClause},
		{"with the atom flipped", named().introduced(0, "(d1 ?x) (P ?x)"), notAClause},
		{"half of a conjunction", named().introduced(0, "(d1 ?x) (not (P ?x))"), notAClause},
		{"a lost parameter", newFixture(premise).define("d0", 0, 0, 1), "not the free variables"},
		{"parameters out of order", newFixture("(forall ?x (forall ?y (R ?x ?y)))").define("(d2 ?y ?x)", 0, 0, 0), "not the free variables"},
		{"under an existential", newFixture("(exists ?x (P ?x))").witness("sk0", "", 0).define("(d1 ?x)", 0, 0).premise(0, "(d1 sk0)"), ""},
		{"one symbol twice", newFixture("A", "(not A)").define("d0", 0).define("d0", 1), "not new"},
		{"never introduced", given("A").derive("d0 A", ""), "before any introduction"},
		{"no such introduction", named().introduced(1, "A"), "no introduction"},
		{"markers kept apart", overMarkers("(dTT (seq ...s) (seq ...t))").premise(0, "(dTT (seq ...s) (seq ...t))"), ""},
		{"markers in one wrapper", overMarkers("(dT (seq ...s ...t))"), parameters},
	})
}

func TestDerivations(t *testing.T) {
	expect(t, []verdict{
		{"resolution", given("(P ?x) (Q ?x)", "(not (P a))").derive("(Q a)", "(?x a)", ""), ""},
		{"with no unifier", given("(P ?x) (Q ?x)", "(not (P a))").derive("(Q a)", "", ""), noFollow},
		{"too general", given("(P ?x) (Q ?x)", "(not (P a))").derive("(Q ?x)", "(?x a)", ""), noFollow},
		{"factoring", given("(P ?x) (P ?y)").derive("(P ?x)", "(?y ?x)"), ""},
		{"repeated literals", given("(P ?x) A (P ?y)", "(not (P a)) (not (P a))").derive("A", "(?x a) (?y a)", ""), ""},
		{"all at once", given("(R ?x ?y)").derive("(R ?y ?x)", "(?x ?y) (?y ?x)"), ""},
		{"superposition", given("(= (f ?x) a) A", "(P (g (f b) c))").derive("A (P (g a c))", "(?x b)", ""), ""},
		{"equality resolution", given("(not (= (f ?x) (f a))) (P ?x)").derive("(P a)", "(?x a)"), ""},
		{"equality factoring", given("(= a b) (= a c)").derive("(not (= b c)) (= a c)", ""), ""},
		{"a disequation propagates", given("(= b c) A", "(= a c)", "(not (= b a))", "(not A) B", "(not A) (not B)").derive("", "", "", "", "", ""), ""},
		{"functions are not injective", given("(= (f a) (f b))").derive("(= a b)", ""), noFollow},
		{"arguments do not commute", given("(= c c) (= a c)", "(R a b)").derive("(R b a)", "", ""), noFollow},
		{"a case split is not propagation", given("A B", "A (not B)", "(not A) B", "(not A) (not B)").derive("", "", "", "", ""), noFollow},
		{"values differ", given("(= a 1)", "(= a 2) A").derive("A", "", ""), ""},
		{"names may be equal", given("(= a 1)", "(= a b)").derive("", "", ""), noFollow},
		{"equal heads", given("(= ?x ?y)", "(holds b a)", "(not (holds c a))").derive("", "(?x b) (?y c)", "", ""), ""},
		{"splicing", given("(V ...s c ...t)").derive("(V a ...u c)", "(...s a ...u) (...t)"), ""},
		{"a marker is not one term", given("(V ?x)").derive("(V ...s)", "(?x ...s)"), "where an individual"},
		{"itself", given("A").derive("B", "").use(1), "not an earlier step"},
		{"no step", given("A").derive("A", "").use(-1), "not an earlier step"},
	})
}

func TestSorts(t *testing.T) {
	instance := func(s string) *fixture { return given("(V ?x ...s) A").derive("B (not B)", s) }
	tautology := func(literal string) *fixture { return given().derive("B (not B) " + literal) }
	clash := tautology("(V ?x ...s)")
	clash.Steps[0].Clause = append(clash.Steps[0].Clause, newFixture().clause("(V ...s)")...)
	expect(t, []verdict{
		{"well sorted", instance("(?x a) (...s a ...s ?x)"), ""},
		{"a tuple for a variable", instance("(?x (seq a))"), "is a tuple"},
		{"a tuple in a marker", instance("(...s (seq a))"), "is a tuple"},
		{"an atom for a variable", instance("(?x A)"), "is an atom"},
		{"nothing for a variable", instance("(?x)"), "given 0 terms"},
		{"two terms for a variable", instance("(?x a b)"), "given 2 terms"},
		{"bound twice", instance("(?x a) (?x b)"), "bound twice"},
		{"a constant bound", instance("(nonsense a)"), "does not apply a symbol"},
		{"arity", tautology("(P a b)"), "arity is 1"},
		{"a marker in a fixed place", tautology("(P ...s)"), "is a sequence"},
		{"an individual as an atom", tautology("a"), "where an atom"},
		{"an equation of atoms", tautology("(= A B)"), "is an atom"},
		{"an equation of tuples", tautology("(= (seq) (seq a))"), "is a tuple"},
		{"an equation of sequences", tautology("(= ...s a)"), "is a sequence"},
		{"an individual for a tuple", newFixture("(forall ...s (V ...s))").define("(dT (seq ...s))", 0, 0).derive("B (not B) (dT a)"), "where a tuple"},
		{"one index for both kinds", clash, "both a variable and a marker"},
	})
}

func TestSplitting(t *testing.T) {
	parts := func(clause string) *fixture {
		return given(clause).component("d0", "(P ?u)").component("e0", "(R ?u ?v)")
	}
	const apart, toY = "(P ?x) A (R ?y ?z)", "(?u ?y) (?v ?z)"
	expect(t, []verdict{
		{"two parts", parts(apart).split("d0 e0 A", "(?u ?x)", toY), ""},
		{"a shared variable", parts("(P ?y) (R ?y ?z)").split("d0 e0", "(?u ?y)", toY), "apart from"},
		{"an instance", parts("(P a)").split("d0", "(?u a)"), "one to one"},
		{"two variables merged", parts("(P ?x) (R ?y ?y)").split("d0 e0", "(?u ?x)", "(?u ?y) (?v ?y)"), "one to one"},
		{"a marker narrowed", given("(V ?x)").component("d0", "(V ...s)").split("d0", "(...s ?x)"), "one to one"},
		{"a lost atom", parts(apart).split("d0 A", "(?u ?x)", toY), "not in the clause"},
		{"a lost ground literal", parts(apart).split("d0 e0", "(?u ?x)", toY), "in no part"},
		{"a variable left behind", parts("(P ?x) (Q ?x)").split("d0 (Q ?x)", "(?u ?x)"), "in no part"},
		{"a definition as a part", given("A").define("d0", 0).split("d0 A", ""), "not a component"},
		{"the clause of a component", parts(apart).introduced(0, "(P ?u) (not d0)"), ""},
		{"the clause without its atom", parts(apart).introduced(0, "(P ?u)"), notAClause},
		{"the atom without its clause", parts(apart).introduced(0, "(not d0)"), notAClause},
		{"the liar", given().component("d0", "(not d0)"), "before any introduction"},
		{"an atom with arguments", given().component("(d1 ?x)", "(P ?x)"), "has arguments"},
	})
}
