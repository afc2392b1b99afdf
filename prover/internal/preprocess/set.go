package preprocess

// This file holds the clauses while the rules work on them, and applies each rule until nothing changes.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// These keep the time linear in the number of clauses.
const (
	// pairLimit bounds the pairs of clauses that are resolved in one look at a predicate.
	pairLimit = 2500
	// lookLimit bounds the looks at one predicate.
	lookLimit = 32
)

type clause struct {
	*clausify.Clause
	// variables is greater than the index of every variable.
	variables int
	// hasSequence: it has a marker or a Skolem sequence, so its arguments do not pair up by place.
	hasSequence bool
	deleted     bool
}

// An occurrence is a literal of a clause.
type occurrence struct {
	*clause
	at int
}

func (o occurrence) literal() logic.Literal { return o.Literals[o.at] }

// A clauseSet knows where each predicate occurs, and which have changed since the rules looked at them.
type clauseSet struct {
	resolver
	pacer     *pace.Pacer
	distances []int
	clauses   []*clause
	// occurrences is by predicate and sign. It keeps deleted clauses until it is read.
	occurrences [][2][]occurrence
	queue       []int
	queued      []bool
	looks       []int
}

func newClauseSet(p *pace.Pacer, signature *logic.Signature, distances []int) *clauseSet {
	n := len(signature.Symbols)
	return &clauseSet{
		resolver: resolver{signature: signature}, pacer: p, distances: distances,
		occurrences: make([][2][]occurrence, n), queued: make([]bool, n), looks: make([]int, n),
	}
}

func sign(negative bool) int {
	if negative {
		return 1
	}
	return 0
}

func (s *clauseSet) add(source *clausify.Clause) {
	c := &clause{Clause: source}
	s.clauses = append(s.clauses, c)
	for i, l := range c.Literals {
		for _, side := range l.Sides() {
			for t := range side.Subterms() {
				c.hasSequence = c.hasSequence || t.IsSequence()
				if t.Head() == nil {
					c.variables = max(c.variables, t.Index()+1)
				}
			}
		}
		if !l.IsEquation() {
			list := &s.occurrences[l.Left.Index()][sign(l.Negative)]
			*list = append(*list, occurrence{c, i})
			s.touch(l.Left.Index())
		}
	}
}

func (s *clauseSet) delete(c *clause) {
	c.deleted = true
	for _, l := range c.Literals {
		if !l.IsEquation() {
			s.touch(l.Left.Index())
		}
	}
}

func (s *clauseSet) touch(predicate int) {
	if !s.queued[predicate] && s.looks[predicate] < lookLimit && changeable(s.signature, s.signature.Symbols[predicate]) {
		s.queued[predicate], s.queue = true, append(s.queue, predicate)
	}
}

// settle applies a rule to each predicate whose clauses have changed, until none has.
func (s *clauseSet) settle(rule func(predicate int)) {
	for len(s.queue) > 0 && !s.pacer.Stop(4) {
		predicate := s.queue[0]
		s.queue, s.queued[predicate] = s.queue[1:], false
		s.looks[predicate]++
		rule(predicate)
	}
}

// of returns the occurrences of a predicate with one sign.
func (s *clauseSet) of(predicate int, negative bool) []occurrence {
	list := &s.occurrences[predicate][sign(negative)]
	s.pacer.Stop(len(*list) / 4)
	*list = slices.DeleteFunc(*list, func(o occurrence) bool { return o.deleted })
	return *list
}

// count returns how often the predicate occurs in c with each sign.
func (c *clause) count(predicate int) (n [2]int) {
	for _, l := range c.Literals {
		if !l.IsEquation() && l.Left.Index() == predicate {
			n[sign(l.Negative)]++
		}
	}
	return n
}
