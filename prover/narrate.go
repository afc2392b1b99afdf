package prover

// The words of an explanation, for an argument that has been checked.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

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
