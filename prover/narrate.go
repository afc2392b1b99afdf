package prover

// The words of an explanation, for an argument that has been checked.

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

type narrator struct {
	*claimWriter
	d *decision
	// goal is the place of the premise that denies the goal, or -1.
	goal int
	// aim is a part of that denial which only ends branches, or nil. To contradict it is told as showing its negation.
	aim    *proof.Fact
	steps  []ExplanationStep
	places map[*proof.Move]int
}

func narrate(d *decision, a *proof.Argument, goal int) ([]ExplanationStep, error) {
	n := &narrator{claimWriter: newClaimWriter(a), d: d, goal: goal, places: map[*proof.Move]int{}}
	moves := a.Moves
	n.noteMentions(moves)
	if first := moves[0]; n.isDenial(first) && !first.Closes {
		n.aim = aimOf(first, moves[1:])
		if len(first.Facts) == 1 && n.aim != nil && len(first.Named) == 0 { // It would only repeat the goal.
			moves = moves[1:]
		}
	}
	if n.tell(moves, 0, ""); n.err != nil {
		return nil, n.err
	}
	return n.steps, nil
}

func (n *narrator) isDenial(m *proof.Move) bool {
	return m.Basis == proof.ByPremise && m.Premise == n.goal
}

// aimOf returns the last fact of the denial that is no atom, and from which nothing is concluded.
func aimOf(denial *proof.Move, moves []*proof.Move) *proof.Fact {
	var concludesFrom func(moves []*proof.Move, f *proof.Fact) bool
	concludesFrom = func(moves []*proof.Move, f *proof.Fact) bool {
		return slices.ContainsFunc(moves, func(m *proof.Move) bool {
			if (m.Fact == f || slices.Contains(m.Uses, f)) && (!m.Closes || len(m.Clash) > 0) {
				return true
			}
			return slices.ContainsFunc(m.Cases, func(c proof.Case) bool { return concludesFrom(c.Moves, f) })
		})
	}
	for _, f := range slices.Backward(denial.Facts) {
		if !isAtom(f) {
			if concludesFrom(moves, f) {
				return nil
			}
			return f
		}
	}
	return nil
}

// tell adds the steps of a branch. If it is a case, the heading starts its first step.
func (n *narrator) tell(moves []*proof.Move, depth int, heading string) {
	defer n.forget(len(n.order))
	for _, m := range moves {
		n.places[m] = len(n.steps)
		n.steps = append(n.steps, ExplanationStep{Depth: depth, OpensCase: m.Basis == proof.ByCase && heading != lastCase})
		if m.Basis == proof.ByCase {
			n.say(heading)
		}
		n.move(m)
		slices.Sort(n.step().Premises)
		n.step().Premises = slices.Compact(n.step().Premises)
		for i, c := range m.Cases {
			// A last case that splits again is not indented, or a row of lemmas would drift to the right.
			if last := c.Moves[len(c.Moves)-1]; i == len(m.Cases)-1 && len(last.Cases) > 0 {
				n.tell(c.Moves, depth, lastCase)
			} else {
				n.tell(c.Moves, depth+1, fmt.Sprintf("Case %d of step %d: ", i+1, n.places[m]+1))
			}
		}
	}
}

const lastCase = "In the case that is left, "

func (n *narrator) step() *ExplanationStep { return &n.steps[len(n.steps)-1] }

func (n *narrator) say(text string) {
	if words := n.step().Words; len(words) > 0 && !words[len(words)-1].Formal {
		words[len(words)-1].Text += text
	} else if text != "" {
		n.step().Words = append(n.step().Words, Span{Text: text})
	}
}

// open is say, with a capital letter if the step starts there.
func (n *narrator) open(text string) {
	if len(n.step().Words) == 0 {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	n.say(text)
}

// sayAll writes names or sentences as a list, such as "a, b and c".
func (n *narrator) sayAll(items []string, conjunction string) {
	for i, item := range items {
		n.say(separator(i, len(items), conjunction))
		n.step().Words = append(n.step().Words, Span{item, true})
	}
}

func separator(i, count int, conjunction string) string {
	switch i {
	case 0:
		return ""
	case count - 1:
		return " " + conjunction + " "
	}
	return ", "
}

// cite returns the numbers of the earlier steps that have the facts, as a list, and how many they are.
func (n *narrator) cite(facts ...*proof.Fact) (text string, count int) {
	var places []int
	for _, f := range facts {
		if f != nil && f != n.aim && n.places[f.Move] < len(n.steps)-1 {
			places = append(places, n.places[f.Move])
		}
	}
	slices.Sort(places)
	places = slices.Compact(places)
	n.step().Premises = append(n.step().Premises, places...)
	for i, place := range places {
		text += separator(i, len(places), "and") + strconv.Itoa(place+1)
	}
	return text, len(places)
}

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
