// Equations between hedges reduce to equations between words (after Kutsia, "Solving equations with
// sequence variables and sequence functions", and Baader and Schulz's combination method).
//
// Call every subterm that is not a marker an element. A unifier makes some elements equal, so guess those
// classes, and take each class as a letter. An application is spelt as the word of its head and its
// arguments. The equations become word equations, and so does the claim that two applications in one class
// are equal.
//
// A solution of those gives a unifier if no class is needed to spell itself. A class with a ground member
// has that as its value, and one with no application can have a name. For the others, which are open, guess an
// order. An open class may be spelt only with letters that come before it, inside the markers' values too.
//
// Conversely, a unifier gives the classes, and an order by the size of their values. Terms in the markers'
// values that are in no class become one further letter. So there is a unifier exactly if some guess has a
// solution.

package unify

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify/internal/word"
)

// elements numbers the subterms of a problem, each after its own.
type elements struct {
	terms  term.Hedge
	byHash map[uint32][]int
	// spellings has the head and arguments of each application, as numbers of elements and variables for markers.
	spellings []word.Word
	markers   []variable
	equations []word.Equation
	// deep is false if every application is ground. Then none needs to be taken apart.
	deep bool
}

func newElements(equations []equation) *elements {
	es := &elements{byHash: map[uint32][]int{}}
	isOpen := func(t *term.Term) bool { return !t.Ground() && !isVariable(t) }
	es.deep = slices.ContainsFunc(equations, func(e equation) bool {
		return slices.ContainsFunc(e.left, isOpen) || slices.ContainsFunc(e.right, isOpen)
	})
	for _, e := range equations {
		es.equations = append(es.equations, word.Equation{es.spell(e.left), es.spell(e.right)})
	}
	return es
}

func (es *elements) spell(h term.Hedge) (w word.Word) {
	for _, t := range h {
		w = append(w, es.symbol(t))
	}
	return w
}

func (es *elements) symbol(t *term.Term) word.Symbol {
	if isMarker(t) {
		if !slices.Contains(es.markers, identify(t)) {
			es.markers = append(es.markers, identify(t))
		}
		return word.Variable(slices.Index(es.markers, identify(t)))
	}
	for _, i := range es.byHash[t.Hash()] {
		if term.Equal(es.terms[i], t) {
			return word.Symbol(i)
		}
	}
	var spelling word.Word
	if es.deep && t.Kind() == term.KindApplication {
		spelling = es.spell(slices.Concat(term.Hedge{t.Head()}, t.Args()))
	}
	es.byHash[t.Hash()] = append(es.byHash[t.Hash()], len(es.terms))
	es.terms, es.spellings = append(es.terms, t), append(es.spellings, spelling)
	return word.Symbol(len(es.terms) - 1)
}

// A partition gives the class of each element, or unplaced. A class is known by its first member, and that
// is its ground one if it has any.
type partition []int

const unplaced = -1

// groundClasses returns the partition that has placed only the ground elements, which all differ.
func (es *elements) groundClasses() partition {
	p := make(partition, len(es.terms))
	for i, t := range es.terms {
		if p[i] = unplaced; t.Ground() {
			p[i] = i
		}
	}
	return p
}

// placings returns each way to place the first element that is unplaced.
func (es *elements) placings(p partition) (all []partition) {
	next := slices.Index(p, unplaced)
	for class := range p {
		if class == next || p[class] == class && es.mayJoin(p, next, class) {
			placed := slices.Clone(p)
			placed[next], all = class, append(all, placed)
		}
	}
	return all
}

func (es *elements) mayJoin(p partition, element, class int) bool {
	s := es.terms[element]
	for member, t := range es.terms {
		switch {
		case p[member] != class:
		case s.IsSequence() != t.IsSequence():
			return false
		case isVariable(s) || isVariable(t):
		case !decomposable(s, t) || p[es.spellings[element][0]] != p[es.spellings[member][0]]:
			return false
		}
	}
	return true
}

// A guess is a whole partition, with its word problem. The ranks of that are all 0.
type guess struct {
	problem word.Problem
	// open has the spelling of one member of each open class, by the class.
	open    map[word.Symbol]word.Word
	classes word.Word
}

func (es *elements) guess(p partition, filled []variable) *guess {
	inClasses := func(w word.Word) word.Word {
		w = slices.Clone(w)
		for i, s := range w {
			if s >= 0 {
				w[i] = word.Symbol(p[s])
			}
		}
		return w
	}
	g := &guess{problem: word.Problem{Ranks: make([]int, len(p))}, open: map[word.Symbol]word.Word{}}
	for _, marker := range es.markers {
		g.problem.Variables = append(g.problem.Variables, word.Restriction{
			NonEmpty: slices.Contains(filled, marker), Limit: len(p) + 1,
		})
	}
	for _, e := range es.equations {
		g.problem.Equations = append(g.problem.Equations, word.Equation{inClasses(e[0]), inClasses(e[1])})
	}
	for i, spelling := range es.spellings {
		class := word.Symbol(p[i])
		other := g.open[class]
		if es.terms[class].Ground() {
			other = inClasses(es.spellings[class])
		}
		switch {
		case spelling == nil || es.terms[i].Ground():
		case other == nil:
			g.open[class], g.classes = inClasses(spelling), append(g.classes, class)
		default:
			g.problem.Equations = append(g.problem.Equations, word.Equation{other, inClasses(spelling)})
		}
	}
	return g
}

// extensions returns each way to put one more open class in an order, after those that spell it.
func (g *guess) extensions(order word.Word) (longer []word.Word) {
	isLeft := func(class word.Symbol) bool { return g.open[class] != nil && !slices.Contains(order, class) }
	for _, class := range g.classes {
		if isLeft(class) && !slices.ContainsFunc(g.open[class], isLeft) {
			longer = append(longer, append(slices.Clip(order), class))
		}
	}
	return longer
}

// ordered returns the word problem under an order of all the open classes.
func (g *guess) ordered(order word.Word) word.Problem {
	p := g.problem
	p.Ranks, p.Variables = slices.Clone(p.Ranks), slices.Clone(p.Variables)
	for i, class := range order {
		p.Ranks[class] = i + 1
		for v := range p.Variables {
			if slices.Contains(g.open[class], word.Variable(v)) {
				p.Variables[v].Limit = min(p.Variables[v].Limit, i+1)
			}
		}
	}
	return p
}
