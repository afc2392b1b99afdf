package machine

// This file groups the clauses by their strategy. A strategy with many clauses gets an index on the functor
// of one input, like Prolog's first-argument indexing.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/function"
	"github.com/clreason/clreason/rules/internal/program"
)

// A strategy is the clauses for one name.
type strategy struct {
	clauses []*clause
	builtin bool
	name    *term.Term
	// notFunction says that the strategy is known not to run as bytecode. Otherwise function is set at the
	// first call.
	notFunction bool
	function    *function.Function
	// width is 0 until inspectedWidth has set it.
	width int

	// If there are enough clauses, byHash indexes them by the functor of the input at column.
	indexed   bool
	column    int
	byHash    map[uint32][]*clause
	unindexed []*clause // those that take any functor there
}

// A clause is compiled when it is first tried. Each alternative of a head is a clause of its own.
type clause struct {
	compile func()
	*rule
	// functor, if not nil, is the name that the input must have at column.
	functor *term.Term
	column  int
	// If name is not nil, the strategy must be that name and the input must match head.
	name *term.Term
	head []pattern
	// If hasTail is set, the hedge slot tail takes the input that follows head.
	hasTail bool
	tail    int
	// guard is the rest of the clause up to its first call or choice.
	guard                         []check
	body                          *op
	termSlotCount, hedgeSlotCount int32
	// exclusive says that if its guard passes, no later clause is tried.
	exclusive bool
	// owner is the strategy that it was written for.
	owner *strategy
}

func (m *Machine) define(p *program.Program) {
	m.strategies, m.anyStrategy = map[*term.Term]*strategy{}, &strategy{notFunction: true}
	for _, source := range p.Clauses {
		goals := goalsOf(source.Body)
		if m.maxDepth < math.MaxInt {
			// A clause counts once its head has matched and its leading tests have passed.
			tests := 0
			for tests < len(goals) && goals[tests].Kind != program.Transform && goals[tests].Kind != program.Negation {
				tests++
			}
			goals = slices.Insert(goals, tests, goal{compile: func(c *compiler, rest []goal) {
				c.do(func(next *op) *op { return guarded(m.countStep, next) })
				c.goals(rest)
			}})
		}
		for _, input := range source.Input {
			m.add(withPlainHead(rule{strategy: source.Strategy, input: input, output: source.Output, body: goals}))
		}
	}
	for _, r := range prelude() {
		name := program.Functor(r.strategy)
		if s := m.strategies[name]; s == nil || !s.builtin {
			m.strategies[name] = &strategy{builtin: true, notFunction: true}
		}
		m.add(r)
	}
}

func (m *Machine) add(r rule) {
	c := &clause{rule: &r, exclusive: r.exclusive}
	c.compile = func() {
		// A guard with no choice in the head reaches the first comparison.
		if m.compileRule(r, c) && !c.exclusive {
			s := m.strategies[r.strategy]
			c.exclusive = len(s.clauses) <= maxUnindexedClauses && r.excludesAll(s.clauses[slices.Index(s.clauses, c)+1:])
		}
	}
	for column, t := range r.input {
		if isHedgeVariable(t) {
			break
		}
		if functor := program.Functor(t); functor.Kind() == term.KindName {
			c.functor, c.column = functor, column
			break
		}
	}
	name := program.Functor(r.strategy)
	if name.Kind() != term.KindName && name.Kind() != term.KindSymbol {
		c.owner, m.anyStrategy.clauses = m.anyStrategy, append(m.anyStrategy.clauses, c)
		for _, s := range m.strategies {
			s.clauses = append(s.clauses, c)
		}
		return
	}
	s := m.strategies[name]
	if s == nil {
		s = &strategy{name: name, clauses: slices.Clone(m.anyStrategy.clauses)}
		m.strategies[name] = s
	}
	c.owner, s.clauses = s, append(s.clauses, c)
	s.notFunction = s.notFunction || r.strategy != name
}

// lookUp returns the clauses for a ground strategy, or nil after recording an error.
func (m *Machine) lookUp(t *term.Term) *strategy {
	s := m.strategies[program.Functor(t)]
	switch {
	case s == nil && len(m.anyStrategy.clauses) > 0:
		return m.anyStrategy
	case s == nil:
		m.err = &program.Error{
			Position: *m.place, Message: "the strategy " + program.Functor(t).Text() + " is not defined", Undefined: t,
		}
	case s.builtin:
		if err := program.CheckArity(t); err != nil {
			m.fail(err)
			return nil
		}
	}
	return s
}

// maxUnindexedClauses is the most for which trying each guard is as quick as a look-up.
const maxUnindexedClauses = 8

// candidates returns, in order, clauses that include all that match the input.
func (s *strategy) candidates(input term.Hedge) []*clause {
	if len(s.clauses) <= maxUnindexedClauses {
		return s.clauses
	}
	return s.indexedClauses(input)
}

func (s *strategy) indexedClauses(input term.Hedge) []*clause {
	if !s.indexed {
		s.chooseIndex()
	}
	if s.byHash != nil && s.column < len(input) {
		if indexed, ok := s.byHash[program.Functor(input[s.column]).Hash()]; ok {
			return indexed
		}
	}
	return s.unindexed
}

// chooseIndex indexes the clauses by the input that tells most of them apart.
func (s *strategy) chooseIndex() {
	s.indexed, s.unindexed = true, s.clauses
	fewest := float64(len(s.clauses))
	for column := range 4 {
		keys, open := map[uint32]bool{}, 0
		for _, c := range s.clauses {
			if hash, ok := c.key(column); ok {
				keys[hash] = true
			} else {
				open++
			}
		}
		// The clauses that take any functor are copied under every key, so there must not be many of both.
		if len(keys) == 0 || open*len(keys) > 1<<20 {
			continue
		}
		if tried := float64(open) + float64(len(s.clauses)-open)/float64(len(keys)); tried < fewest {
			fewest, s.column, s.byHash = tried, column, map[uint32][]*clause{}
		}
	}
	if s.byHash != nil {
		s.buildIndex()
	}
}

func (s *strategy) buildIndex() {
	s.unindexed = nil
	for _, c := range s.clauses {
		hash, ok := c.key(s.column)
		if !ok {
			s.unindexed = append(s.unindexed, c)
			for hash, indexed := range s.byHash {
				s.byHash[hash] = append(indexed, c)
			}
			continue
		}
		if s.byHash[hash] == nil {
			s.byHash[hash] = slices.Clone(s.unindexed)
		}
		s.byHash[hash] = append(s.byHash[hash], c)
	}
}

// key returns the hash of the functor that the clause needs at an input, if it needs one.
func (c *clause) key(column int) (uint32, bool) {
	if column >= len(c.input) || slices.ContainsFunc(c.input[:column], isHedgeVariable) {
		return 0, false
	}
	functor := program.Functor(c.input[column])
	return functor.Hash(), functor.Ground()
}

func isHedgeVariable(t *term.Term) bool { return t.Kind() == term.KindMarker }

func isGround(h term.Hedge) bool {
	return !slices.ContainsFunc(h, func(t *term.Term) bool { return !t.Ground() })
}
