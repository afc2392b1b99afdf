package tableau

// The choices. A conflict takes back the latest guess that it rests on (backjumping), and leaves a lemma.

import (
	"cmp"
	"slices"
)

// mostReuses is how many witnesses of the same instance are tried for one application.
const mostReuses = 3

// A goal is an instance of a rule whose body holds.
type goal struct {
	rule   *rule
	values []element
	body   []*fact
}

// A lemma says that some guesses cannot all be right, because the conflict follows from them. The latest is last.
type lemma struct{ guesses, conflict []*fact }

// A reused is a witness for an application.
type reused struct {
	application *atom
	witness     element
}

// An agenda is the state of the current search.
type agenda struct {
	// goals are met in order, so that none waits for ever.
	goals    []goal
	nextGoal int
	// avoid has the atoms to make false, before any goal.
	avoid []*atom
	// levels has the state before each guess of this search.
	levels []mark
	// hypothesis is nil in the search for a model of the clauses alone.
	hypothesis *fact
	// What came before firstFact and firstElement belongs to earlier searches.
	firstFact    int
	firstElement element
	share        bool
	allowed      int
	// failed has the reuses that have led to a conflict. To pass one over needs no reason.
	failed map[reused]bool
	// unwanted says that the conflict is no contradiction, but a reason to take back a reuse.
	unwanted bool
}

func (t *Tableau) begin(effort int) {
	t.effort, t.allowed, t.levels, t.avoid, t.failed = effort, effort, t.levels[:0], nil, nil
	t.firstFact, t.firstElement = len(t.trail), element(len(t.elements))
}

func (t *Tableau) search() Ending {
	for {
		t.propagate()
		switch open := slices.IndexFunc(t.avoid, func(a *atom) bool { return a.fact == nil }); {
		case t.conflict != nil:
			if ending, goesOn := t.backjump(); !goesOn {
				return ending
			}
		case !t.spend(1):
			return Open
		case open >= 0:
			t.choose(t.avoid[open], false)
		case t.nextGoal == len(t.goals):
			return Satisfied
		default:
			t.advance(t.goals[t.nextGoal])
		}
	}
}

// advance takes one step towards the next goal, or passes it if it is met.
func (t *Tableau) advance(g goal) {
	switch a := t.conclude(g.rule, g.values, g.body); {
	case a == nil:
		t.nextGoal++
	case t.tables[a.predicate].isFunction:
		t.giveValue(a)
	default:
		t.choose(a, true)
	}
}

// choose guesses the truth of an atom, unless a lemma says that the guess is wrong.
func (t *Tableau) choose(a *atom, holds bool) {
	for _, l := range slices.Backward(a.lemmas) {
		t.effort--
		if l.guesses[len(l.guesses)-1].holds == holds && t.apply(l) {
			return
		}
	}
	t.levels = append(t.levels, t.mark())
	t.assert(&fact{atom: a, holds: holds, guess: choice})
}

// apply asserts the opposite of a lemma's last guess, if what the others say is so now.
func (t *Tableau) apply(l *lemma) bool {
	last := len(l.guesses) - 1
	var parents []*fact
	for _, g := range l.guesses[:last] {
		now := g.fact
		if now == nil || now.holds != g.holds || !slices.Equal(now.row, g.row) {
			return false
		}
		parents = append(parents, now)
	}
	t.assert(&fact{atom: l.guesses[last].atom, holds: !l.guesses[last].holds, lemma: l, parents: parents})
	return true
}

// giveValue gives an application a witness of the same function, or else an element of its own.
func (t *Tableau) giveValue(a *atom) {
	witnesses := t.tables[a.predicate].witnesses
	byPlace := func(f *fact, place int) int { return cmp.Compare(f.place, place) }
	own, _ := slices.BinarySearchFunc(witnesses, t.firstFact, byPlace)
	candidates := witnesses[own:min(own+mostReuses, len(witnesses))]
	if t.share && own > 0 {
		candidates = slices.Concat(witnesses[:1], candidates)
	}
	for _, w := range candidates {
		if !t.failed[reused{a, w.value()}] {
			t.levels = append(t.levels, t.mark())
			t.assert(&fact{atom: a, holds: true, guess: reuse, row: append(slices.Clip(a.args), w.value())})
			return
		}
	}
	if a.own == 0 {
		a.own = t.newElement(elementData{application: a})
	}
	t.enliven(a.own)
	t.assert(&fact{atom: a, holds: true, row: append(slices.Clip(a.args), a.own)})
}

// guessesUnder returns those that the facts rest on, in the order in which they were made.
func (t *Tableau) guessesUnder(facts []*fact) (guesses []*fact) {
	t.eachAncestor(facts, func(f *fact) bool {
		if t.effort--; f.guess != derived {
			guesses = append(guesses, f)
		}
		return f.basis != nil
	})
	slices.SortFunc(guesses, func(a, b *fact) int { return a.place - b.place })
	return guesses
}

func (t *Tableau) isOwnReuse(f *fact) bool { return f.guess == reuse && f.place >= t.firstFact }

// mergesByReuse reports whether a reuse has made an unnamed element of an earlier search equal to another.
// That may do no harm to the model, but the earlier instance would no longer be a typical one.
func (t *Tableau) mergesByReuse(equation *fact) bool {
	isEarlier := func(e element) bool { return e < t.firstElement && !t.elements[e].isName }
	return slices.ContainsFunc(equation.args, isEarlier) &&
		slices.ContainsFunc(t.guessesUnder([]*fact{equation}), t.isOwnReuse)
}

// backjump deals with the conflict. If no guess of this search is to blame, it leaves the conflict and ends the search.
func (t *Tableau) backjump() (_ Ending, goesOn bool) {
	l := &lemma{t.guessesUnder(t.conflict), t.conflict}
	if t.unwanted {
		l.guesses, t.unwanted = slices.DeleteFunc(l.guesses, func(f *fact) bool { return !t.isOwnReuse(f) }), false
	}
	if len(l.guesses) == 0 || len(l.guesses) == 1 && l.guesses[0] == t.hypothesis {
		return Refuted, false
	}
	last := l.guesses[len(l.guesses)-1]
	byPlace := func(m mark, place int) int { return cmp.Compare(m.facts, place) }
	level, isOwn := slices.BinarySearchFunc(t.levels, last.place, byPlace)
	if !isOwn {
		return Open, false
	}
	t.undo(t.levels[level])
	if last.guess == reuse {
		if t.failed == nil {
			t.failed = map[reused]bool{}
		}
		t.failed[reused{last.atom, last.value()}] = true
	} else {
		last.lemmas = append(last.lemmas, l)
		t.apply(l)
	}
	return Open, true
}
