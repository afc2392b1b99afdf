package ontology

// A rule that names no quantifier matches only what no binder separates, so it is safe
// however variables are named. One that opens a quantifier is safe while those that it
// sees have different variables. Its steps are watched, and the run is cut short to
// name the variables apart wherever a step needs that, before it or after.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
)

// A care is how closely a rule's steps are watched.
type care uint8

const (
	// none: the rule can neither confuse variables nor nest quantifiers.
	none care = iota
	// after: what it matches is safe, but what it builds may not be.
	after
	// always: it can also take the variables of two quantifiers for one.
	always
)

func careFor(r engine.Rule) care {
	left := term.Hedge{r.Head}
	if r.Context != nil {
		left = append(left, r.Context)
	}
	occurrences, inHead := map[int]int{}, map[int]int{}
	count(inHead, r.Head)
	total := count(occurrences, append(left, r.Body)...)
	opened := func(terms ...*term.Term) (quantifiers term.Hedge) {
		for _, t := range terms {
			for s := range t.Subterms() {
				if !isQuantifier(s) {
					continue
				}
				// To forget a variable that nothing uses is to open no scope.
				b := s.Args()[0]
				if !isUnused(b) || b.Args()[0].Kind() != term.KindVariable || occurrences[b.Args()[0].Index()] > 1 {
					quantifiers = append(quantifiers, s)
				}
			}
		}
		return quantifiers
	}
	matched := opened(left...)
	switch {
	case total <= 1:
		return none
	case len(matched) == 1 && r.Context == nil && count(map[int]int{}, matched[0]) == count(map[int]int{}, r.Head):
		return after
	case len(matched) > 0:
		return always
	case len(opened(r.Body)) > 0:
		return after
	}
	for v := range r.Body.Variables() {
		if inHead[v.Index()] == 0 {
			return after
		}
	}
	return none
}

// count adds the occurrences of each rule variable, and returns their number.
func count(occurrences map[int]int, terms ...*term.Term) (total int) {
	for _, t := range terms {
		for v := range t.Variables() {
			occurrences[v.Index()]++
			total++
		}
	}
	return total
}

// A census says how some terms use variables, by their numbers.
type census struct {
	// loose lists the free variables in the order of the terms.
	free  map[int]*term.Term
	loose term.Hedge
	// bound counts the quantifiers of each variable, and open those around the subterm in hand.
	bound, open map[int]int
	// stale: a quantifier lies within one of the same variable, or an unused binding is used.
	repeated, stale bool
}

func censusOf(terms ...*term.Term) *census {
	c := &census{free: map[int]*term.Term{}, bound: map[int]int{}, open: map[int]int{}}
	for _, t := range terms {
		c.add(t)
	}
	return c
}

func (c *census) add(t *term.Term) {
	switch {
	case t.Kind() == term.KindSymbol && c.open[t.Index()] == 0 && c.free[t.Index()] == nil:
		c.free[t.Index()], c.loose = t, append(c.loose, t)
	case isQuantifier(t) && variableOf(t.Args()[0]) != nil:
		n := variableOf(t.Args()[0]).Index()
		c.repeated, c.stale = c.repeated || c.bound[n] > 0, c.stale || c.open[n] > 0
		c.bound[n]++
		c.open[n]++
		c.add(t.Args()[1])
		c.open[n]--
	default:
		c.stale = c.stale || isUnused(t)
		for _, a := range t.Args() {
			c.add(a)
		}
	}
}

// A ruling is what must happen around a step.
type ruling uint8

const (
	proceed ruling = iota
	renameBefore
	renameAfter
)

// judge also returns a variable of the ontology that the step takes out of its scope, if there is one.
func judge(step engine.Step, c care, known origins) (ruling, *term.Term) {
	if step.Body.Weight() > maxWeight || step.Redex.Weight() > maxWeight {
		return renameAfter, nil // which reports the size
	}
	seen := censusOf(append(term.Hedge{step.Redex}, step.Context...)...)
	if c == always && (seen.repeated ||
		slices.ContainsFunc(seen.loose, func(v *term.Term) bool { return seen.bound[v.Index()] > 0 })) {
		return renameBefore, nil
	}
	body := censusOf(step.Body)
	for _, v := range body.loose {
		if _, ours := known[v]; seen.free[v.Index()] == nil && (ours || seen.bound[v.Index()] > 0) {
			return proceed, v
		}
	}
	if body.stale {
		return renameAfter, nil
	}
	// A quantifier from the context may have the variable of one around the redex.
	if len(step.Context) > 0 && len(body.bound) > 0 {
		redex := censusOf(step.Redex)
		for n := range body.bound {
			if seen.bound[n] > 0 && redex.bound[n] == 0 {
				return renameAfter, nil
			}
		}
	}
	return proceed, nil
}
