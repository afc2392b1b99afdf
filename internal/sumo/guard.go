package sumo

// A variable ranges only over things of the sorts of the places where it stands:
//
//	(forall (?X) S)  becomes  (forall (?X) (=> (instance ?X C) S))
//	(exists (?X) S)  becomes  (exists (?X) (and (instance ?X C) S))

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// Guard returns a sentence of SUO-KIF with sort guards on its variables, and the
// guards that it added. It does not change s, which must not be higher-order.
func (g *Signature) Guard(s *clif.Sentence) (*clif.Sentence, []*term.Term) {
	w := guarding{Signature: g, wanted: map[*term.Term][]sort{}, stated: map[*term.Term]bool{}}
	eachAtom(s, w.atom)
	if len(w.wanted) == 0 {
		return s, nil
	}
	eachStated(s, func(variable *term.Term) { w.stated[variable] = true })
	guarded := w.rewrite(s)
	return guarded, w.added
}

type guarding struct {
	*Signature
	wanted map[*term.Term][]sort
	// stated holds the variables whose class an antecedent gives already.
	stated map[*term.Term]bool
	added  []*term.Term
}

func (w *guarding) atom(s *clif.Sentence) {
	for i, t := range s.Terms {
		if t.Kind() != term.KindApplication {
			continue
		}
		want := w.want
		// Guards are stated in these two relations. If the rules for them had guards
		// too, each would need itself, and no guard could be met through a subclass.
		if s.Op == clif.Atom && (t.Head() == instance || t.Head() == subclass) {
			want = func(argument *term.Term, _ []sort) { w.want(argument, nil) }
		}
		w.eachArgument(t, want)
		if s.Op == clif.Equal && s.Terms[1-i].Kind() == term.KindVariable {
			w.want(s.Terms[1-i], w.profile(t.Head()).sorts[valuePlace])
		}
		w.head(t)
	}
}

func (w *guarding) head(application *term.Term) {
	if head := application.Head(); head.Kind() == term.KindApplication {
		w.want(head, nil)
	}
}

func (w *guarding) want(t *term.Term, sorts []sort) {
	switch t.Kind() {
	case term.KindApplication:
		w.eachArgument(t, w.want)
		w.head(t)
	case term.KindVariable:
		for _, s := range sorts {
			same := func(other sort) bool { return other.relation == s.relation && term.Equal(other.class, s.class) }
			if (s != sort{instance, entityClass}) && !slices.ContainsFunc(w.wanted[t], same) {
				w.wanted[t] = append(w.wanted[t], s)
			}
		}
	default:
	}
}

// eachStated calls f on each variable that the antecedent of s, under any universal
// quantifiers, says to be an instance of a fixed class.
func eachStated(s *clif.Sentence, f func(variable *term.Term)) {
	for s.Op == clif.Forall {
		s = s.Operands[0]
	}
	var walk func(s *clif.Sentence, positive bool)
	walk = func(s *clif.Sentence, positive bool) {
		if s.Op == clif.Atom && positive && s.Terms[0].Head() == instance {
			if args := s.Terms[0].Args(); len(args) == 2 && args[0].Kind() == term.KindVariable && args[1].Ground() {
				f(args[0])
			}
		}
		if s.Op == clif.Iff {
			return
		}
		for i, operand := range s.Operands {
			walk(operand, positive != (s.Op == clif.Not || s.Op == clif.If && i == 0))
		}
	}
	if s.Op == clif.If {
		walk(s.Operands[0], true)
	}
}

func (w *guarding) rewrite(s *clif.Sentence) *clif.Sentence {
	if len(s.Operands) == 0 {
		return s
	}
	guards := w.guards(s)
	out := *s
	out.Operands = make([]*clif.Sentence, len(s.Operands))
	for i, operand := range s.Operands {
		out.Operands[i] = w.rewrite(operand)
	}
	if len(guards) == 0 {
		return &out
	}
	op := clif.And
	if s.Op == clif.Forall {
		if op = clif.If; len(guards) > 1 {
			guards = []*clif.Sentence{{Op: clif.And, Operands: guards, Position: s.Position}}
		}
	}
	out.Operands[0] = &clif.Sentence{Op: op, Operands: append(guards, out.Operands[0]), Position: s.Position}
	return &out
}

// guards returns the tests of the variables that s itself binds.
func (w *guarding) guards(s *clif.Sentence) (guards []*clif.Sentence) {
	own := map[*term.Term]bool{}
	if s.Op == clif.Forall {
		eachStated(s, func(variable *term.Term) { own[variable] = true })
	}
	for _, b := range s.Bindings {
		for _, wanted := range w.wanted[b.Variable] {
			if wanted.relation != instance || !w.stated[b.Variable] && !own[b.Variable] {
				test := term.Apply(wanted.relation, b.Variable, wanted.class)
				guards, w.added = append(guards, atom(test, s.Position)), append(w.added, test)
			}
		}
	}
	return guards
}

func atom(application *term.Term, at clif.Position) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{application}, Position: at}
}
