// Package defined decides sentences in a structure that is given by formulas, and so may be infinite.
// It is part of the checker: it assumes nothing about the structure, and shares no code with the search.
//
// A sentence is translated into one about coordinates, with a case for each sort. Over the rationals
// and the integers its quantifiers are eliminated; in the tree they range over finitely many types.
package defined

import (
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// An Undecided says why a sentence could not be decided in a structure.
type Undecided struct{ Reason string }

func (u *Undecided) Error() string { return u.Reason }

// NamesNotUnique says how a structure breaks the unique names of a theory.
type NamesNotUnique struct{ Reason string }

func (n *NamesNotUnique) Error() string { return n.Reason }

// A failure ends an evaluation from any depth. It never leaves the package as a panic.
type failure struct{ error }

func giveUp(reason string) { panic(failure{&Undecided{reason}}) }

// reject says what is wrong with the structure.
func reject(format string, args ...any) { panic(failure{fmt.Errorf(format, args...)}) }

func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case failure:
		*err = r.error
	default:
		panic(r)
	}
}

// Model checks that s is an interpretation of the theory's names in which every axiom is true.
func Model(ctx context.Context, theory *clif.Theory, s *structure.Defined) error {
	holds, err := Evaluator(ctx, theory, s)
	if err != nil {
		return err
	}
	for _, axiom := range theory.Axioms {
		if isTrue, err := holds(axiom.Sentence); err != nil {
			return fmt.Errorf("the axiom at %v: %w", axiom.Position, err)
		} else if !isTrue {
			return fmt.Errorf("the axiom at %v is false", axiom.Position)
		}
	}
	return nil
}

// Evaluator checks that s is an interpretation: the domain is not empty, names denote members, and functions are
// total and stay inside it. It returns a function that decides closed sentences. An error of either is an
// [*Undecided], that of ctx, or says what is wrong with s.
func Evaluator(
	ctx context.Context, theory *clif.Theory, s *structure.Defined,
) (_ func(*clif.Sentence) (bool, error), err error) {
	defer catch(&err)
	poll := func() {
		if err := ctx.Err(); err != nil {
			panic(failure{err})
		}
	}
	switch s.Base {
	case structure.Rationals, structure.Integers:
		numberLine := &line{eliminator: eliminator{s.Base == structure.Integers, poll}}
		return newWorld[fraction](numberLine, poll, theory, s).decide, nil
	case structure.Tree:
		branches := func(c structure.Colour) bool { return c.Branches > 1 }
		unfit := func(c structure.Colour) bool { return c.Branches < 1 || c.Branches > mostCases }
		if !slices.ContainsFunc(s.Colours, branches) || slices.ContainsFunc(s.Colours, unfit) {
			return nil, fmt.Errorf("each colour of a tree needs 1 to %d branches, and one colour at least 2", mostCases)
		}
		return newWorld[*node](&tree{colours: s.Colours, poll: poll}, poll, theory, s).decide, nil
	}
	return nil, fmt.Errorf("the base is %.40q, and not rationals, integers or tree", s.Base)
}

// A world is a structure that has been found well formed.
type world[C fraction | *node] struct {
	base   base[C]
	poll   func()
	theory *clif.Theory
	sorts  []structure.Sort
	where  []condition[C]
	equal  func([]C) *formula
	// numbers is the sort of the numbers, if the theory has arithmetic.
	numbers   int
	denotes   map[*term.Term]individual[C]
	relations map[symbol]condition[C]
	functions map[symbol][]branch[C]
	// completed gives the place of a definition in definitions.
	completed   map[symbol]int
	definitions []uses.Definition
}

// A symbol with no name stands for all individuals as heads. The head then counts among its parameters.
type symbol struct {
	name       *term.Term
	parameters int
}

func (s symbol) String() string {
	if s.name == nil {
		return fmt.Sprintf("the individuals as heads at arity %d", s.parameters-1)
	}
	return fmt.Sprintf("%s at arity %d", s.name, s.parameters)
}

// A branch is one case of a function.
type branch[C fraction | *node] struct {
	applies condition[C]
	value   value[C]
}

func newWorld[C fraction | *node](b base[C], poll func(), theory *clif.Theory, s *structure.Defined) *world[C] {
	w := &world[C]{
		base: b, poll: poll, theory: theory, sorts: s.Sorts, equal: b.predicate("=", 2), definitions: s.Completed,
		denotes: map[*term.Term]individual[C]{}, relations: map[symbol]condition[C]{},
		functions: map[symbol][]branch[C]{}, completed: map[symbol]int{},
	}
	w.addSorts()
	if theory.Arithmetic != nil {
		w.addNumbers(s.Base)
	}
	if w.addNames(s.Names); theory.UniqueNames {
		w.checkUniqueNames()
	}
	if theory.Arithmetic != nil {
		w.checkOperations()
	}
	for _, r := range s.Relations {
		key := w.newSymbol(r.Name, r.Parameters)
		if w.relations[key] != nil {
			reject("the relation of %s is given twice", key)
		}
		w.relations[key] = scope[C]{w, r.Parameters}.condition(r.Holds)
	}
	for _, f := range s.Functions {
		w.addFunction(f)
	}
	for i, d := range slices.Backward(s.Completed) {
		w.completed[symbol{d.Predicate.Name, len(d.Parameters)}] = i
	}
	return w
}

func (w *world[C]) addSorts() {
	for i, sort := range w.sorts {
		if name := term.Name(sort.Name); w.sortOf(name) != i || numberOf(name) != nil || hasRepeat(sort.Coordinates) {
			reject("the sort %s needs a name of its own, and coordinates that differ", name)
		}
		w.where = append(w.where, scope[C]{w, []string{""}}.condition(sort.Where))
	}
	if w.someTuple(1, func([]individual[C]) *formula { return verum }) != verum {
		reject("the domain is empty")
	}
}

func hasRepeat(names []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names)
}

func (w *world[C]) sortOf(name *term.Term) int {
	return slices.IndexFunc(w.sorts, func(s structure.Sort) bool { return s.Name != "" && s.Name == nameOf(name) })
}

func (w *world[C]) addNames(names []structure.Naming) {
	for _, n := range names {
		x, _ := scope[C]{world: w}.value(n.Value)(nil)
		if _, isKnown := w.denotes[n.Name]; isKnown {
			reject("what %s denotes is settled already", n.Name)
		} else if w.contains(x) != verum {
			reject("%s denotes %s, which is not in the domain", n.Name, n.Value)
		}
		w.denotes[n.Name] = x
	}
	values := map[string]*term.Term{}
	for _, name := range w.theory.Discourse.Names() {
		x, ok := w.denotes[name]
		if !ok {
			giveUp(fmt.Sprintf("the model does not say what %s denotes", name))
		}
		if name.Kind() != term.KindName {
			key := fmt.Sprint(x) // Fractions are in their lowest terms, and no node has a name.
			if values[key] != nil {
				reject("%s and %s denote the same individual", values[key], name)
			}
			values[key] = name
		}
	}
}

// checkUniqueNames keeps names from the numbers too, since each number has a numeral.
func (w *world[C]) checkUniqueNames() {
	named := map[string]*term.Term{}
	for _, name := range w.theory.Discourse.Names() {
		x := w.denotes[name]
		key := fmt.Sprint(x)
		if other := named[key]; other != nil {
			panic(failure{&NamesNotUnique{fmt.Sprintf("%s and %s denote the same individual", other, name)}})
		}
		if w.theory.Arithmetic != nil && name.Kind() == term.KindName && x.sort == w.numbers {
			panic(failure{&NamesNotUnique{fmt.Sprintf("the name %s denotes a number", name)}})
		}
		named[key] = name
	}
}

func (w *world[C]) newSymbol(name *term.Term, parameters []string) symbol {
	key := symbol{name, len(parameters)}
	switch {
	case name == nil && len(parameters) == 0:
		reject("a relation or function with no name needs a parameter for its head")
	case name != nil && w.theory.Discourse.Contains(name):
		reject("%s denotes an individual, so it has no relation or function of its own", name)
	case hasRepeat(parameters) || slices.Contains(parameters, ""):
		reject("the parameters of %s need different names", key)
	}
	return key
}

func (w *world[C]) addFunction(f structure.Function) {
	key, s := w.newSymbol(f.Name, f.Parameters), scope[C]{w, f.Parameters}
	if _, isKnown := w.functions[key]; isKnown {
		reject("the function of %s is given twice", key)
	}
	var branches []branch[C]
	for _, c := range f.Cases {
		branches = append(branches, branch[C]{s.condition(c.If), s.value(c.Value)})
	}
	w.functions[key] = branches
	strays := w.someTuple(key.parameters, func(x []individual[C]) *formula { return not(w.apply(key, x, w.contains)) })
	if strays != falsum {
		reject("the function of %s does not always have a value in the domain", key)
	}
}

func (w *world[C]) contains(x individual[C]) *formula { return w.where[x.sort]([]individual[C]{x}) }

func (w *world[C]) same(x, y individual[C]) *formula {
	if x.sort != y.sort {
		return falsum
	}
	return join(and, len(x.coordinates), func(i int) *formula { return w.equal([]C{x.coordinates[i], y.coordinates[i]}) })
}

// some returns what body says of some individual. Its coordinates may stay open until the enclosing bind returns.
func (w *world[C]) some(body func(individual[C]) *formula) *formula {
	w.poll()
	var extend func(x individual[C]) *formula
	extend = func(x individual[C]) *formula {
		if len(x.coordinates) == len(w.sorts[x.sort].Coordinates) {
			return provided(w.contains(x), func() *formula { return body(x) })
		}
		return w.base.choose(func(c C) *formula {
			return extend(individual[C]{x.sort, append(slices.Clip(x.coordinates), c)})
		})
	}
	return join(or, len(w.sorts), func(sort int) *formula { return extend(individual[C]{sort: sort}) })
}

// someTuple says that body holds of some n individuals.
func (w *world[C]) someTuple(n int, body func([]individual[C]) *formula) *formula {
	var extend func(tuple []individual[C]) *formula
	extend = func(tuple []individual[C]) *formula {
		if len(tuple) == n {
			return body(tuple)
		}
		return w.some(func(x individual[C]) *formula { return extend(append(slices.Clip(tuple), x)) })
	}
	return w.base.bind(func() *formula { return extend(nil) })
}

// apply says that the function has a value at x, of which body holds.
func (w *world[C]) apply(function symbol, x []individual[C], body func(individual[C]) *formula) *formula {
	branches, ok := w.functions[function]
	if !ok {
		giveUp(fmt.Sprint("the model does not give the function of ", function))
	}
	noneYet := verum
	return join(or, len(branches), func(i int) *formula {
		applies := provided(noneYet, func() *formula { return branches[i].applies(x) })
		applies, noneYet = allOf(noneYet, applies), allOf(noneYet, not(branches[i].applies(x)))
		y, hasValue := branches[i].value(x)
		return provided(allOf(applies, truth(hasValue)), func() *formula { return body(y) })
	})
}
