package prover

// The words for one move of an argument: what it rests on, and what it concludes or contradicts.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// worthNaming returns the witnesses of a move that some step speaks of, in the order in which the author bound them.
func (n *narrator) worthNaming(m *proof.Move) []*term.Term {
	named := slices.DeleteFunc(slices.Clone(m.Named), func(w *term.Term) bool { return !n.mentioned[w] })
	slices.SortStableFunc(named, func(a, b *term.Term) int {
		return n.quantifiers[a.Index()].Variable.Index() - n.quantifiers[b.Index()].Variable.Index()
	})
	return named
}

func (n *narrator) move(m *proof.Move) {
	if m.Basis == proof.ByChoice {
		n.choice(m)
		return
	}
	names := n.introduce(n.worthNaming(m))
	switch n.step().Witnesses = names; {
	case n.isDenial(m):
		n.denial(m, names)
	case m.Closes && len(m.Clash) == 0:
		n.refutation(m)
		return
	case m.Basis == proof.ByEquality:
		n.reasons(m)
		n.say("the same condition picks both, so we may take it that ")
		n.conclusion(m, nil)
	default:
		n.reasons(m)
		n.conclusion(m, names)
	}
	if m.Closes {
		n.clash(m)
	}
}

// reasons starts a step with what it rests on besides an axiom.
func (n *narrator) reasons(m *proof.Move) {
	cited, _ := n.cite(append(slices.Clip(m.Uses), m.Fact)...)
	switch by := n.basis(m); {
	case by != "" && cited != "":
		n.say("From " + cited + ", by " + by + ", ")
	case by != "":
		n.say("By " + by + ", ")
	case cited != "":
		n.say("From " + cited + ", ")
	}
}

// basis notes the axiom that a move applies, and names any other principle.
func (n *narrator) basis(m *proof.Move) string {
	if m.Basis == proof.ByArithmetic {
		return "arithmetic"
	} else if m.Basis != proof.ByPremise {
		return ""
	}
	premise := n.d.problem.Premises[m.Premise]
	if len(premise.Axioms) > 1 {
		n.err = errors.New("the proof takes apart a free sequence marker that several sentences share")
	} else if len(premise.Axioms) == 1 && !n.isDenial(m) {
		n.step().Axiom = n.d.theory.Axioms[premise.Axioms[0]]
	}
	switch {
	case premise.Unfolded:
		return "taking a shortest such sequence"
	case len(premise.Axioms) == 0:
		return "logic alone"
	}
	return ""
}

func isAtom(f *proof.Fact) bool { return f.Formula.Op == logic.Lit && !f.Formula.Literal.Negative }

func isEquation(f *proof.Fact) bool { return isAtom(f) && f.Formula.Literal.IsEquation() }

// partition returns the facts that pass the test, and the others.
func partition(facts []*proof.Fact, test func(*proof.Fact) bool) (passed, others []*proof.Fact) {
	for _, f := range facts {
		if test(f) {
			passed = append(passed, f)
		} else {
			others = append(others, f)
		}
	}
	return passed, others
}

// sentences writes the facts but for the aim, with the atoms first.
func (n *narrator) sentences(facts []*proof.Fact) (sentences []string) {
	for _, f := range slices.Concat(partition(facts, isAtom)) {
		if s := n.claim(f.Claim); f != n.aim && !slices.Contains(sentences, s) {
			sentences = append(sentences, s)
		}
	}
	return sentences
}

func (n *narrator) conclusion(m *proof.Move, names []string) {
	sentences := n.sentences(m.Facts)
	switch {
	case len(m.Cases) > 0:
		n.open("either ")
		n.sayAll(lists.Map(m.Cases, func(c proof.Case) string { return n.claim(c.Claim) }), "or")
	case len(names) > 0:
		if len(names) == 1 {
			n.open("there is some ")
		} else {
			n.open("there are ")
		}
		if n.sayAll(names, "and"); len(sentences) > 0 {
			n.say(" such that ")
		}
	}
	n.sayAll(sentences, "and")
	n.say(".")
}

// denial tells the first step of a goal's proof.
func (n *narrator) denial(m *proof.Move, names []string) {
	sentences := n.sentences(m.Facts)
	switch by := n.basis(m); {
	case n.aim == nil || by != "":
		n.aim = nil
		if n.say("Suppose that the goal is false."); len(names)+len(m.Facts) == 0 {
			return
		} else if by != "" {
			n.say(" Then, by " + by + ", ")
		} else {
			n.say(" Then ")
		}
		n.conclusion(m, names)
		return
	case len(names) > 0:
		n.say("Take any ")
		if n.sayAll(names, "and"); len(sentences) > 0 {
			n.say(" such that ")
		}
	default:
		n.say("Suppose ")
	}
	n.sayAll(sentences, "and")
	n.say(". It is enough to show ")
	n.sayAim()
	n.say(".")
}

func (n *narrator) sayAim() {
	shown := n.aim.Claim
	shown.Negated = !shown.Negated
	n.sayAll([]string{n.claim(shown)}, "")
}

func (n *narrator) choice(m *proof.Move) {
	n.step().Witnesses = n.introduce(m.Named)
	n.say("Let ")
	n.sayAll(n.step().Witnesses, "")
	if w := m.Named[0]; w.Head() == nil {
		n.say(" be anything.")
	} else {
		n.say(" be such that ")
		n.sayAll([]string{n.claim(n.condition(w))}, "")
		n.say(", if anything is.")
	}
}

// refutation tells a move whose facts contradict what it applies.
func (n *narrator) refutation(m *proof.Move) {
	if n.aim != nil && (m.Fact == n.aim || slices.Contains(m.Uses, n.aim)) {
		n.reasons(m)
		n.sayAim()
		n.say(", as was to be shown.")
		return
	}
	cited, count := n.cite(m.Uses...)
	against, by := "this axiom", n.basis(m)
	switch {
	case m.Fact != nil:
		against, _ = n.cite(m.Fact)
	case m.Basis == proof.ByCase:
		against = "this case"
	case n.step().Axiom == nil:
		against = by
	case by != "":
		against += ", by " + by
	}
	switch {
	case count == 0 && m.Fact != nil:
		n.say("But " + against + " cannot be true.")
	case count == 0:
		n.say("But " + against + " is false by logic alone.")
	case count == 1 && cited == against:
		n.say("But " + cited + " contradicts itself.")
	case count == 1:
		n.say("But " + cited + " contradicts " + against + ".")
	default:
		n.say("But " + cited + " together contradict " + against + ".")
	}
}

// clash ends a step whose facts contradict earlier ones.
func (n *narrator) clash(m *proof.Move) {
	equations, others := partition(m.Clash, isEquation)
	cited, _ := n.cite(m.Clash...)
	switch shown := slices.Contains(others, n.aim); {
	case m.Chain != nil:
		n.say(" So ")
		n.chain(m.Chain)
		if inequality, _ := n.cite(others...); shown {
			n.say(", as was to be shown.")
		} else if inequality != "" {
			n.say(", which contradicts " + inequality + ".")
		} else {
			n.say(", which cannot be.")
		}
	case shown && cited == "":
		if len(m.Clash) > 2 || len(equations) > 0 && !n.aim.Formula.Literal.IsEquation() {
			n.say(" So ")
			n.sayAim()
			n.say(".")
		}
		n.say(" That was to be shown.")
	case shown:
		n.say(" With " + cited + ", that gives ")
		n.sayAim()
		n.say(", as was to be shown.")
	case len(others) == 0 && n.d.theory.UniqueNames && cited == "":
		n.say(" But names are unique, so that cannot be.")
	case len(others) == 0 && n.d.theory.UniqueNames:
		n.say(" With " + cited + ", that gives one thing two names, but names are unique.")
	case len(others) == 0 && cited == "":
		n.say(" But different numerals and strings denote different things.")
	case len(others) == 0:
		n.say(" With " + cited + ", that equates different numerals or strings, which cannot be.")
	case cited == "":
		n.say(" That cannot be.")
	case len(m.Clash) == 2:
		n.say(" That contradicts " + cited + ".")
	default: // The reader is told which facts the equations bring into conflict.
		if by, _ := n.cite(equations...); by != "" {
			n.say(" With " + by + ", that")
		} else {
			n.say(" That")
		}
		if len(others) == 1 {
			n.say(" contradicts ")
		} else {
			n.say(" makes ")
		}
		for i, f := range others {
			n.say(separator(i, len(others), "contradict"))
			n.sayAll([]string{n.claim(f.Claim)}, "")
			if place, _ := n.cite(f); place != "" {
				n.say(" in " + place)
			}
		}
		n.say(".")
	}
}

// chain writes a calculation, with the number of the step that has each equation.
func (n *narrator) chain(links []proof.Link) {
	for _, link := range links {
		if link.By != nil {
			n.say(" = ")
		}
		if n.sayAll([]string{n.term(link.Term, nil).String()}, ""); link.By != nil {
			n.say(fmt.Sprintf(" [%d]", n.places[link.By.Move]+1))
		}
	}
}
