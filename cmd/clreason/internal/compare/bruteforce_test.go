package compare

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
)

// arities has the names of the random theories. Those in capitals are relations.
var arities = map[string]int{"P": 1, "R": 2, "a": 0, "Q": 1, "S": 2, "c": 0, "f": 1}

// A world gives each name a table. Its quantifiers range over the individuals in domain.
type world struct {
	size   int
	domain []int
	tables map[string][]int
}

func newWorld(size int) world {
	w := world{size: size, tables: map[string][]int{}}
	for i := range size {
		w.domain = append(w.domain, i)
	}
	return w
}

func (w world) value(t *term.Term, env map[int]int) int {
	if t.Kind() == term.KindVariable {
		return env[t.Index()]
	} else if t.Head() == nil {
		return w.tables[t.Text()][0]
	}
	cell := 0
	for _, a := range t.Args() {
		cell = cell*w.size + w.value(a, env)
	}
	return w.tables[t.Head().Text()][cell]
}

func (w world) holds(s *clif.Sentence, env map[int]int) bool {
	holds := func(o *clif.Sentence) bool { return w.holds(o, env) }
	switch s.Op {
	case clif.Atom:
		return w.value(s.Terms[0], env) == 1
	case clif.Equal:
		return w.value(s.Terms[0], env) == w.value(s.Terms[1], env)
	case clif.Not:
		return !holds(s.Operands[0])
	case clif.And:
		return !slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return !holds(o) })
	case clif.Or:
		return slices.ContainsFunc(s.Operands, holds)
	case clif.If:
		return !holds(s.Operands[0]) || holds(s.Operands[1])
	case clif.Iff:
		return holds(s.Operands[0]) == holds(s.Operands[1])
	default:
	}
	if len(s.Bindings) == 0 {
		return holds(s.Operands[0])
	}
	rest := &clif.Sentence{Op: s.Op, Bindings: s.Bindings[1:], Operands: s.Operands}
	for _, i := range w.domain {
		if env[s.Bindings[0].Variable.Index()] = i; holds(rest) == (s.Op == clif.Exists) {
			return s.Op == clif.Exists
		}
	}
	return s.Op == clif.Forall
}

func (w world) satisfies(axioms ...*clif.Axiom) bool {
	return !slices.ContainsFunc(axioms, func(a *clif.Axiom) bool { return !w.holds(a.Sentence, map[int]int{}) })
}

func (w world) blank(name string) []int {
	return make([]int, []int{1, w.size, w.size * w.size}[arities[name]])
}

// some reports whether the names can be given tables so that the test passes.
func (w world) some(names []string, test func(world) bool) bool {
	if len(names) == 0 {
		return test(w)
	}
	table, base := w.blank(names[0]), w.size
	if names[0] < "a" {
		base = 2
	}
	for w.tables[names[0]] = table; ; {
		if w.some(names[1:], test) {
			return true
		}
		i := 0
		for ; i < len(table) && table[i] == base-1; i++ {
			table[i] = 0
		}
		if i == len(table) {
			return false
		}
		table[i]++
	}
}

func someSmallWorld(names []string, test func(world) bool) bool {
	return newWorld(1).some(names, test) || newWorld(2).some(names, test)
}

func worldOf(m *prover.Model) world {
	w := newWorld(m.Size)
	for name := range arities {
		w.tables[name] = w.blank(name)
	}
	cell := func(tuple []int) (n int) {
		for _, i := range tuple {
			n = n*m.Size + i
		}
		return n
	}
	for _, d := range m.Names {
		w.tables[d.Name.Text()][0] = d.Individual
	}
	for _, r := range m.Relations {
		for _, tuple := range r.Tuples {
			w.tables[r.Head.Name.Text()][cell(tuple)] = 1
		}
	}
	for _, f := range m.Functions {
		for _, e := range f.Entries {
			w.tables[f.Head.Name.Text()][cell(e.Arguments)] = e.Value
		}
	}
	return w
}

// namesIn returns the names that a text has and another lacks.
func namesIn(text, other string) []string {
	has := func(text, name string) bool {
		return slices.Contains(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("() \n", r) }), name)
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(arities)), func(name string) bool { return !has(text, name) || has(other, name) })
}

type generator struct {
	*rand.Rand
	relations, constants []string
	functions            bool
}

func (g generator) term(bound []string) string {
	choices := slices.Concat(bound, bound, bound, g.constants)
	t := choices[g.IntN(len(choices))]
	if g.functions && g.IntN(5) == 0 {
		return "(f " + t + ")"
	}
	return t
}

func (g generator) sentence(depth int, bound ...string) string {
	switch k := g.IntN(8); {
	case depth == 0 && k == 0:
		return fmt.Sprintf("(= %s %s)", g.term(bound), g.term(bound))
	case depth == 0:
		name := g.relations[g.IntN(len(g.relations))]
		if arities[name] == 2 {
			return fmt.Sprintf("(%s %s %s)", name, g.term(bound), g.term(bound))
		}
		return fmt.Sprintf("(%s %s)", name, g.term(bound))
	case k < 2:
		x := fmt.Sprint("x", len(bound))
		return fmt.Sprintf("(%s (%s) %s)", []string{"forall", "exists"}[k], x, g.sentence(depth-1, append(slices.Clip(bound), x)...))
	case k < 4:
		return "(not " + g.sentence(depth-1, bound...) + ")"
	default:
		return fmt.Sprintf("(%s %s %s)", []string{"and", "or", "if", "iff"}[k-4], g.sentence(depth-1, bound...), g.sentence(g.IntN(depth), bound...))
	}
}

func (g generator) axiom() string {
	switch g.IntN(6) {
	case 0:
		return g.sentence(1 + g.IntN(2))
	case 1:
		return fmt.Sprintf("(forall (x y) (iff %s %s))", g.sentence(0, "x", "y"), g.sentence(g.IntN(2), "x", "y"))
	case 2:
		return fmt.Sprintf("(forall (x) (iff %s %s))", g.sentence(0, "x"), g.sentence(g.IntN(3), "x"))
	default:
		return "(forall (x y) " + g.sentence(1+g.IntN(2), "x", "y") + ")"
	}
}

func (g generator) theory() string { return g.axiom() + "\n" + []string{"", g.axiom()}[g.IntN(2)] }

// eachSeed demands that each of the wanted outcomes is common, so that the test has not passed by deciding nothing.
func eachSeed(t *testing.T, seeds int, wanted []prover.Verdict, try func(random *rand.Rand) prover.Verdict) {
	counts := map[prover.Verdict]int{}
	for seed := range uint64(seeds * *effort) {
		counts[try(rand.New(rand.NewPCG(seed, 17)))]++
	}
	t.Log(counts)
	for _, v := range wanted {
		if counts[v] < seeds/20 {
			t.Errorf("too few are %s: %v", v, counts)
		}
	}
}

var both = []prover.Verdict{prover.Proved, prover.NotEntailed}

func TestEntailmentAgreesWithBruteForce(t *testing.T) {
	eachSeed(t, 100, both, func(random *rand.Rand) prover.Verdict {
		g := generator{random, []string{"P", "R"}, []string{"a"}, false}
		shared := g.axiom()
		left, right := shared+g.theory(), g.axiom()+shared
		l, r := load(t, left), load(t, right)
		c := run(t, Request{Left: prover.Prepare(l), Right: r}, time.Second)
		for e, sides := range map[*Entailment][2]*clif.Theory{c.Forward: {l, r}, c.Backward: {r, l}} {
			premises := sides[0].Axioms
			differ := func(w world) bool { return w.satisfies(premises...) && !w.satisfies(sides[1].Axioms...) }
			if e.Verdict() == prover.Proved && someSmallWorld(namesIn(left+right, ""), differ) {
				t.Errorf("proved, but there is a countermodel:\n%s\nand\n%s", left, right)
			}
			for _, f := range e.Having(prover.NotEntailed) {
				if m := f.Result.Model; m != nil && (!worldOf(m).satisfies(premises...) || worldOf(m).satisfies(f.Axiom)) {
					t.Errorf("no countermodel to %s:\n%s\nand\n%s", f.Axiom.Text, left, right)
				}
			}
		}
		return c.Forward.Verdict()
	})
}

func TestConservativityAgreesWithBruteForce(t *testing.T) {
	testenv.Slow(t)
	eachSeed(t, 200, both, func(random *rand.Rand) prover.Verdict {
		left := generator{random, []string{"P", "R"}, []string{"a"}, false}.theory()
		right := generator{random, []string{"P", "R", "Q", "Q", "S"}, []string{"a", "c"}, random.IntN(2) == 0}.theory()
		l, r := load(t, left), load(t, right)
		c := conservative(t, l, r, time.Second/2)
		stuck := func(w world) bool {
			return w.satisfies(l.Axioms...) && !w.some(namesIn(right, left), func(w world) bool { return w.satisfies(r.Axioms...) })
		}
		if c.Verdict == prover.Proved && someSmallWorld(namesIn(left, ""), stuck) {
			t.Errorf("conservative, but a model cannot be expanded:\n%s\nand\n%s", left, right)
		}
		if c.Verdict == prover.NotEntailed {
			if m := c.Consequence.Result.Model; m != nil && m.Size <= 3 && !stuck(worldOf(m)) {
				t.Errorf("the model can be expanded:\n%s\nand\n%s", left, right)
			}
		}
		return c.Verdict
	})
}

// Each step of an elimination is held to its invariant in every small world, with no prover and no base to hide a fault.
func TestWhatIsLeftOfAnEliminationGivesAnExpansion(t *testing.T) {
	testenv.Slow(t)
	base := load(t, "(or (P a) (R a a))")
	eachSeed(t, 500, both[:1], func(random *rand.Rand) prover.Verdict {
		text := generator{random, []string{"P", "R", "Q", "Q", "S"}, []string{"a", "c"}, random.IntN(2) == 0}.theory()
		extension := load(t, text)
		whole, _ := union(base, extension)
		s := &search{Conservativity: &Conservativity{Base: base, Added: extension.Axioms}}
		s.vocabulary = newVocabulary(base, whole, sentencesOf(s.Added))
		var rest []*clif.Axiom
		for _, group := range s.start(t.Context(), whole, false) {
			attempt := group.attempt(t.Context(), func(n int) int { return random.IntN(min(n, 2+random.IntN(n))) })
			if attempt == nil {
				return prover.Unknown
			}
			rest = append(rest, asAxiom(and(attempt.sentences...), clif.Position{}, ""))
		}
		if someSmallWorld([]string{"P", "R", "a"}, func(w world) bool {
			return w.satisfies(rest...) && !w.some(namesIn(text, "P R a"), func(w world) bool { return w.satisfies(extension.Axioms...) })
		}) {
			t.Errorf("%s\ndoes not give an expansion to\n%s", and(sentencesOf(rest)...), text)
		}
		return prover.Proved
	})
}

func TestDomainAgreesWithBruteForce(t *testing.T) {
	testenv.Slow(t)
	eachSeed(t, 100, both, func(random *rand.Rand) prover.Verdict {
		right := generator{random, []string{"R"}, []string{"a"}, true}.axiom()
		left := generator{random, []string{"P", "R"}, []string{"a"}, true}.axiom()
		for _, likely := range []string{"(P a)", "(forall ((x P)) (P (f x)))", "(cl:restrict P " + right + ")"} {
			if random.IntN(4) > 0 {
				left += likely
			}
		}
		l, r := load(t, left), load(t, right)
		c := run(t, Request{Left: prover.Prepare(l), Right: r, Domain: term.Name("P")}, time.Second)
		used := namesIn(right, "")
		if c.Interprets() == prover.Proved && someSmallWorld([]string{"P", "R", "a", "f"}, func(w world) bool {
			outside := func(i int) bool { return w.tables["P"][i] == 0 }
			part := world{w.size, slices.DeleteFunc(slices.Clone(w.domain), outside), w.tables}
			leaks := slices.Contains(used, "a") && outside(w.tables["a"][0]) ||
				slices.Contains(used, "f") && slices.ContainsFunc(part.domain, func(i int) bool { return outside(w.tables["f"][i]) })
			return w.satisfies(l.Axioms...) && (len(part.domain) == 0 || leaks || !part.satisfies(r.Axioms...))
		}) {
			t.Errorf("no interpretation:\n%s\nand\n%s", left, right)
		}
		return c.Interprets()
	})
}
