package imports

// A restriction to N guards each quantifier with N. A module N is a restriction
// that also asserts
//
//	(exists (x) (N x))    (N c) for each constant c of its body    (not (N e)) for each excluded e

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

type restriction struct {
	relation *term.Term
	module   bool
	excluded []*term.Term
	// key is the same for restrictions that mean the same.
	key string
}

func restrictionOf(p *clif.Phrase) restriction {
	if p.Kind == clif.PhraseRestrict {
		return restriction{relation: p.Terms[0], key: "restrict " + p.Terms[0].String()}
	}
	name := term.Name(p.Name)
	key := "module " + name.String() + " " + term.Hedge(p.Terms).String()
	return restriction{relation: name, module: true, excluded: p.Terms, key: key}
}

// A scope is a set of restrictions. The zero value is the empty set.
type scope struct {
	restrictions []restriction
	// guards holds their relations, each once.
	guards []*term.Term
	note   string
}

// scopes keeps one scope for each set, so that pointers compare sets.
type scopes struct{ known map[string]*scope }

func (all *scopes) enter(outer *scope, r restriction) *scope {
	keys := []string{r.key}
	for _, other := range outer.restrictions {
		if other.key == r.key {
			return outer
		}
		keys = append(keys, other.key)
	}
	slices.Sort(keys)
	key := strings.Join(keys, "\n")
	if s := all.known[key]; s != nil {
		return s
	}
	s := &scope{restrictions: append(slices.Clip(outer.restrictions), r), guards: outer.guards}
	if !slices.ContainsFunc(s.guards, func(g *term.Term) bool { return term.Equal(g, r.relation) }) {
		s.guards = append(slices.Clip(s.guards), r.relation)
	}
	s.note = "restricted to " + r.relation.String()
	if r.module {
		s.note = "within the module " + r.relation.String()
	}
	if outer.note != "" {
		s.note += ", " + outer.note
	}
	if all.known == nil {
		all.known = map[string]*scope{}
	}
	all.known[key] = s
	return s
}

// module asserts what the module p says by itself, in the scope around it.
func (a *assertion) module(p *clif.Phrase, outer *scope) {
	name, x := term.Name(p.Name), term.Variable(0, "x")
	subject := "the module " + name.String()
	inhabited := &clif.Sentence{
		Op: clif.Exists, Bindings: []clif.Binding{{Variable: x}},
		Operands: []*clif.Sentence{atom(p.Position, name, x)}, Position: p.Position,
	}
	note := subject + " is not empty"
	if outer.note != "" {
		note += ", " + outer.note
	}
	a.imply(spellOut(inhabited, outer.guards), note)
	for _, e := range p.Terms {
		outside := &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{atom(p.Position, name, e)}, Position: p.Position}
		if axiom := a.imply(outside, subject+" excludes "+e.String()); axiom != nil {
			a.exclusions[axiom] = e
		}
	}
}

// admit puts a constant in each module of s that does not exclude it.
func (a *assertion) admit(constant *term.Term, s *scope, at clif.Position) {
	for _, r := range s.restrictions {
		if r.module && !slices.Contains(r.excluded, constant) {
			a.imply(atom(at, r.relation, constant), "the module "+r.relation.String()+" uses the constant "+constant.String())
		}
	}
}

// imply adds an axiom that nobody wrote. It returns nil if it has been added before.
func (a *assertion) imply(s *clif.Sentence, note string) *clif.Axiom {
	text := s.String()
	// The number -1 of SUO-KIF and the name -1 of CLIF print alike, so the kinds count too.
	key := []byte(text)
	eachName(s, func(name *term.Term, _ bool) { key = append(key, byte(name.Kind())) })
	if a.implied[string(key)] != nil {
		return nil
	}
	axiom := &clif.Axiom{Sentence: s, Position: s.Position, Text: text, Note: note, Implied: true}
	a.implied[string(key)] = axiom
	a.theory.Axioms = append(a.theory.Axioms, axiom)
	return axiom
}

// dropIdleExclusions removes (not (N e)) where e is only a relation or function.
// Such a name is in no module already, and the axiom would make it an individual.
func (a *assertion) dropIdleExclusions() {
	if len(a.exclusions) == 0 || a.theory.SingleUniverse {
		return
	}
	others := slices.DeleteFunc(slices.Clone(a.theory.Axioms), func(x *clif.Axiom) bool { return a.exclusions[x] != nil })
	// Any errors come again when the discourse of the whole theory is worked out.
	discourse, _ := clif.NewDiscourse(others, a.theory.Declarations, false)
	mentioned := map[*term.Term]bool{}
	for _, axiom := range others {
		eachName(axiom.Sentence, func(name *term.Term, _ bool) { mentioned[name] = true })
	}
	for _, d := range a.theory.Declarations {
		mentioned[d.Term] = true
	}
	a.theory.Axioms = slices.DeleteFunc(a.theory.Axioms, func(x *clif.Axiom) bool {
		e := a.exclusions[x]
		idle := e != nil && mentioned[e] && !discourse.Contains(e)
		if idle {
			a.theory.IdleExclusions = append(a.theory.IdleExclusions, x)
		}
		return idle
	})
}

// eachName calls f on each use of a name, numeral or string in a spelt-out sentence.
func eachName(s *clif.Sentence, f func(name *term.Term, argument bool)) {
	var walk func(t *term.Term, argument bool)
	walk = func(t *term.Term, argument bool) {
		switch t.Kind() {
		case term.KindApplication:
			walk(t.Head(), false)
			for _, a := range t.Args() {
				walk(a, true)
			}
		case term.KindName, term.KindNumeral, term.KindString:
			f(t, argument)
		default:
		}
	}
	for _, b := range s.Bindings {
		for _, relation := range b.Within {
			walk(relation, false)
		}
	}
	for _, t := range s.Terms {
		walk(t, true)
	}
	for _, operand := range s.Operands {
		eachName(operand, f)
	}
}
