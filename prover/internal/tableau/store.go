package tableau

// The elements, the ground atoms over them, and the facts that are now taken to be so.
// Elements and atoms are never removed, so a lemma about them outlasts the facts that it came from.

import "github.com/clreason/clreason/clif/term"

// An element is a name, a variable of an instance, or a function applied to elements.
type element int32

const unbound element = -1

type elementData struct {
	// application is set for the value of a function. Its term is made when a proof needs it.
	application *atom
	term        *term.Term
	// isName says that the problem has a constant for it, and isValue that this is a numeral or string.
	isName, isValue bool
	// facts are the true ones that mention it, and equations those among them that equate it with another.
	facts, equations []*fact
	// roles has each that it has, once.
	roles []role
}

// A predicate is a symbol at one arity. A function's facts have its value as their last column.
type predicate int32

// equality holds of each element that is in use and itself, so it also lists the domain.
const equality predicate = 0

// An atom is a relation or function applied to elements.
type atom struct {
	predicate predicate
	args      []element
	// fact is nil while nothing is known of it.
	fact *fact
	// own is the element that is this very application of a function, or 0 if none has been made.
	own element
	// lemmas are those that have ruled out a guess about it.
	lemmas []*lemma
}

// A guess says why a fact with no reason was taken to be so.
type guess uint8

const (
	derived    guess = iota
	hypothesis       // the atom of an instance
	choice           // a literal of a disjunction, or an atom to avoid
	reuse            // a witness from elsewhere
)

// A fact gives an atom a truth value, or a function a value. It does not change, but for visited.
type fact struct {
	*atom
	holds bool
	guess guess
	// row is the arguments, and then the value of a function.
	row []element
	// It follows from its parents by an instance of the rule, by the lemma, or else by the laws of equality.
	parents []*fact
	rule    *rule
	values  []element
	lemma   *lemma
	// basis is nil if it rests on no guess, a hypothesis if it rests on that alone, and otherwise any other guess.
	basis *fact
	// place is where it stands on the trail.
	place   int
	visited int
}

func (f *fact) value() element { return f.row[len(f.row)-1] }

type atomKey struct {
	predicate predicate
	args      [3]element
}

// A column is the facts of a predicate that have an element in one place.
type column struct {
	predicate predicate
	place     int32
	element   element
}

type store struct {
	elements []elementData
	atoms    map[atomKey]*atom
	// prefixes numbers the beginnings of atoms that are too long for one key.
	prefixes map[atomKey]predicate
	// trail has the facts in order, of which so many have fired their rules.
	trail   []*fact
	fired   int
	columns map[column][]*fact
	visits  int
	// conflict is facts that cannot all be so, or nil.
	conflict []*fact
}

func newStore() store {
	return store{atoms: map[atomKey]*atom{}, prefixes: map[atomKey]predicate{}, columns: map[column][]*fact{}}
}

func (s *store) key(p predicate, args []element) atomKey {
	for {
		key := atomKey{predicate: p}
		if args = args[copy(key.args[:], args):]; len(args) == 0 {
			return key
		}
		if p = s.prefixes[key]; p == 0 {
			p = predicate(-1 - len(s.prefixes))
			s.prefixes[key] = p
		}
	}
}

// atom does not keep args.
func (s *store) atom(p predicate, args []element) *atom {
	key := s.key(p, args)
	a := s.atoms[key]
	if a == nil {
		a = &atom{predicate: p, args: append(make([]element, 0, len(args)), args...)}
		s.atoms[key] = a
	}
	return a
}

func (s *store) newElement(data elementData) element {
	s.elements = append(s.elements, data)
	return element(len(s.elements) - 1)
}

// newVariable returns an element of which nothing is known. A proof that uses
// two with one index is an instance of the proof that would tell them apart.
func (s *store) newVariable(index int) element {
	return s.newElement(elementData{term: term.Variable(index, "")})
}

// enliven puts an element into the domain.
func (t *Tableau) enliven(e element) {
	t.assert(&fact{atom: t.atom(equality, []element{e, e}), holds: true})
}

// assert adds a fact unless it is known, or notes the conflict with its opposite.
func (t *Tableau) assert(f *fact) {
	if f.row == nil {
		f.row = f.args
	}
	if f.guess == choice || f.guess == reuse {
		f.basis = f
	}
	for _, parent := range f.parents {
		f.basis = jointBasis(f.basis, parent.basis)
	}
	if old := f.fact; old != nil {
		if old.holds != f.holds && t.conflict == nil {
			t.conflict = []*fact{old, f}
		}
		return
	}
	t.effort -= factCost
	f.fact, f.place, t.trail = f, len(t.trail), append(t.trail, f)
	if f.holds {
		t.index(f, true)
	}
}

// factCost is the work that a fact counts for, which bounds the memory that a search takes.
const factCost = 8

// severalHypotheses is the basis of what rests on the hypotheses of different instances.
var severalHypotheses = new(fact)

func jointBasis(a, b *fact) *fact {
	switch {
	case a == nil || a == b:
		return b
	case b == nil || a.guess != hypothesis:
		return a
	case b.guess != hypothesis:
		return b
	}
	return severalHypotheses
}

// index adds a true fact to the end of every list that is to hold it or, unless isNew, takes it off again.
func (t *Tableau) index(f *fact, isNew bool) {
	table := &t.tables[f.predicate]
	table.facts = pushOrPop(table.facts, f, isNew)
	for i, e := range f.row {
		data, isOnly := &t.elements[e], true
		if data.facts = pushOrPop(data.facts, f, isNew); len(f.row) > 1 {
			c := column{f.predicate, int32(i), e}
			before := t.columns[c]
			after := pushOrPop(before, f, isNew)
			t.columns[c], isOnly = after, len(before) == 0 || len(after) == 0
		}
		if isOnly {
			data.roles = pushOrPop(data.roles, role{f.predicate, int32(i)}, isNew)
		}
	}
	if f.predicate == equality && f.row[0] != f.row[1] {
		left := &t.elements[f.row[0]]
		left.equations = pushOrPop(left.equations, f, isNew)
	}
	if table.isFunction && f.value() == f.own {
		table.witnesses = pushOrPop(table.witnesses, f, isNew)
	}
}

func pushOrPop[T any](list []T, item T, push bool) []T {
	if push {
		return append(list, item)
	}
	return list[:len(list)-1]
}

// A mark is a state to go back to.
type mark struct{ facts, goals, nextGoal int }

func (t *Tableau) mark() mark { return mark{len(t.trail), len(t.goals), t.nextGoal} }

func (t *Tableau) undo(m mark) {
	for len(t.trail) > m.facts {
		f := t.trail[len(t.trail)-1]
		if f.holds {
			t.index(f, false)
		}
		f.fact, t.trail = nil, t.trail[:len(t.trail)-1]
	}
	t.fired, t.goals, t.nextGoal, t.conflict = m.facts, t.goals[:m.goals], m.nextGoal, nil
	for len(t.levels) > 0 && t.levels[len(t.levels)-1].facts >= m.facts {
		t.levels = t.levels[:len(t.levels)-1]
	}
}

// eachAncestor visits the facts and what they follow from, each once. It goes no further where visit returns false.
func (s *store) eachAncestor(facts []*fact, visit func(*fact) bool) {
	s.visits++
	stack := append([]*fact(nil), facts...)
	for len(stack) > 0 {
		f := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; f.visited != s.visits {
			if f.visited = s.visits; visit(f) {
				stack = append(stack, f.parents...)
			}
		}
	}
}
