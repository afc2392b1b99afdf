// A saved proof is checked against a translation of only the axioms that it uses,
// which must not vary with the rest of the theory. So every head is variadic, and
// each premise is unfolded on its own. Whatever is asked of a Replay, a model of
// the theory can be extended to a model of all the formulas that it returns.

package translate

import (
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// A Replay translates the premises of a saved proof. It spends the work on its pacer, so
// it is made and used within [pace.Try].
type Replay struct{ t *translator }

// NewReplay returns a Replay for a theory with the given discourse. The detached
// names keep a relation and function of their own even if they denote individuals,
// which only forgets something.
func NewReplay(p *pace.Pacer, discourse clif.Discourse, uniqueNames bool, detached map[*term.Term]bool) *Replay {
	s := newSymbols(p, &clif.Theory{Discourse: discourse, UniqueNames: uniqueNames})
	var attached []clif.Declaration
	for _, name := range discourse.Names() {
		if !detached[name] {
			attached = append(attached, clif.Declaration{Term: name})
		}
	}
	s.discourse, _ = clif.NewDiscourse(nil, attached, false) // only an outside declaration can fail
	s.allVariadic = true
	return &Replay{
		&translator{
			symbols: s, pacer: p, problem: &logic.Problem{Signature: s.signature}, each: map[string]*logic.Symbol{},
		},
	}
}

// Signature returns the symbols so far.
func (r *Replay) Signature() *logic.Signature { return r.t.signature }

// Constant returns the symbol of a name or free marker. That of a name outside the
// discourse is an individual of which nothing is known, even if it is a numeral, unless there is arithmetic.
func (r *Replay) Constant(name *term.Term) *logic.Symbol {
	if r.t.constants[name] == nil {
		if c := r.t.signature.Of(r.t.addConstant(name)); c.Origin == logic.Value &&
			(r.t.signature.Arithmetic == nil || !c.IsNumeral()) {
			c.Origin = logic.Constant
		}
	}
	return r.t.signature.Of(r.t.constants[name])
}

// Head returns the relation or function of a name or, for nil, Holds or Apply.
func (r *Replay) Head(name *term.Term, sort logic.Sort) *logic.Symbol {
	return r.t.head(role{name, sort}, logic.Variadic)
}

// Each returns the symbol of a ground restriction, and its definition.
func (r *Replay) Each(restriction *term.Term) (*logic.Symbol, *logic.Formula) {
	for t := range restriction.Subterms() {
		if t.Head() == nil {
			r.Constant(t)
		}
	}
	each, definitions := r.t.eachOf(restriction), r.t.problem.Premises
	i := slices.IndexFunc(definitions, func(p logic.Premise) bool { return Defines(p) == each.Term.Index() })
	return each, definitions[i].Formula
}

// Defines returns the index of the Each symbol whose definition p is.
func Defines(p logic.Premise) int { return p.Formula.Operands[0].Literal.Left.Index() }

// Sentences returns the one premise that sentences of the theory become.
func (r *Replay) Sentences(sentences []*clif.Sentence, how Unfolding) (*logic.Formula, error) {
	problem := new(logic.Problem)
	for _, s := range sentences {
		problem.Premises = append(problem.Premises, logic.Premise{Formula: r.t.formula(s, false)})
	}
	if !how.Literals {
		problem = unfolded(r.t.pacer, problem, how)
	}
	if len(problem.Premises) != 1 {
		return nil, errors.New("its axioms do not make one premise")
	}
	return problem.Premises[0].Formula, nil
}

// A Middle is the tautology that some value of a marker satisfies a literal or none does.
type Middle struct {
	Literal logic.Literal
	Marker  *term.Term
}

// Middles returns, by their places, the tautologies of a problem that was unfolded with Literals.
// It is called within [pace.Try].
func Middles(pacer *pace.Pacer, problem *logic.Problem) map[int]Middle {
	first := slices.IndexFunc(problem.Premises, func(p logic.Premise) bool { return p.Unfolded })
	if first < 0 {
		return nil
	}
	middles := map[int]Middle{}
	for i, p := range excludedMiddles(bindFreeMarkers(pacer, &logic.Problem{Premises: problem.Premises[:first]})) {
		f := p.Formula
		for f.Op == logic.Forall {
			f = f.Operands[0]
		}
		some := f.Operands[1]
		middles[first+i] = Middle{some.Operands[0].Literal, some.Variable}
	}
	return middles
}

// middleWeight bounds a literal that comes from a file, where sharing can make it exponentially large.
const middleWeight = 10_000

// Middle returns the unfolded tautology. It may use only the symbols so far.
func (r *Replay) Middle(m Middle, how Unfolding) (*logic.Formula, error) {
	if m.Marker.Kind() != term.KindMarker {
		return nil, errors.New("only a marker can be unfolded")
	}
	kinds := map[int]term.Kind{m.Marker.Index(): term.KindMarker}
	for _, side := range m.Literal.Sides() {
		if side.Weight() > middleWeight || side.IsSequence() {
			return nil, errors.New("its literal is too large, or is about a sequence")
		}
		for t := range side.Subterms() {
			switch t.Kind() {
			case term.KindApplication:
				if t.Index() >= len(r.t.signature.Symbols) || len(t.Args()) > 0 && r.t.signature.Of(t).Arity == 0 {
					return nil, errors.New("its literal is not in the language of the theory")
				}
			case term.KindVariable, term.KindMarker:
				if kind, seen := kinds[t.Index()]; seen && kind != t.Kind() {
					return nil, errors.New("one index is both a variable and a marker")
				}
				kinds[t.Index()] = t.Kind()
			}
		}
	}
	how.Literals = false
	problem := &logic.Problem{Premises: []logic.Premise{excludedMiddle(logic.NewLit(m.Literal), m.Marker)}}
	return unfolded(r.t.pacer, problem, how).Premises[0].Formula, nil
}
