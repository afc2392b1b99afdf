// The report of taxonomy. The terminal and the page show the same tree and the same sentences.

package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// mostOpenShown bounds the undecided questions that a person is shown.
const mostOpenShown = 20

// A taxonomy is a result that is being shown.
type taxonomy struct{ *result.Taxonomy }

// A classNode is a line of the tree: classes that are equivalent, under one of their parents.
type classNode struct {
	// members are in the order of their labels. link is nil at the top.
	members  []int
	link     *prover.Link
	children []*classNode
	// elsewhere says that its children are shown at another line.
	elsewhere bool
}

func (t taxonomy) label(class int) string { return terminal.Clean(t.Label(class)) }

func (t taxonomy) labels(classes []int) string {
	return strings.Join(lists.Map(classes, t.label), ", ")
}

// sorted returns the classes that pass a test, in the order of their labels.
func (t taxonomy) sorted(test func(prover.Class) bool) (classes []int) {
	keys := make([]string, len(t.Found.Classes))
	for i, c := range t.Found.Classes {
		if test(c) {
			classes, keys[i] = append(classes, i), strings.ToLower(strings.Trim(t.Label(i), `"`))
		}
	}
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
	return classes
}

// tree returns the classes that are not empty. One with several parents has a line under each, and its children
// under the first. A chain that is too deep to indent goes on at the top.
func (t taxonomy) tree() (tops []*classNode) {
	classes := t.Found.Classes
	// A group of equivalent classes is known by its first member.
	group, members := map[int]int{}, map[int][]int{}
	order := t.sorted(func(c prover.Class) bool { return c.Empty == nil })
	for _, i := range order {
		if _, ok := group[i]; !ok {
			group[i] = i
			for _, l := range classes[i].Equivalents {
				group[l.To] = i
			}
		}
		members[group[i]] = append(members[group[i]], i)
	}
	under := map[int][]*classNode{}
	for _, i := range order {
		if group[i] != i {
			continue
		}
		if len(classes[i].Parents) == 0 {
			tops = append(tops, &classNode{members: members[i]})
		}
		nodes := map[int]*classNode{}
		for _, member := range members[i] {
			for _, l := range classes[member].Parents {
				if parent := group[l.To]; nodes[parent] == nil {
					nodes[parent] = &classNode{members: members[i], link: &l}
					under[parent] = append(under[parent], nodes[parent])
				} else if !l.Inferred {
					nodes[parent].link = &l
				}
			}
		}
	}
	shown := map[int]bool{}
	var unfold func(n *classNode, depth int)
	unfold = func(n *classNode, depth int) {
		switch first := n.members[0]; {
		case len(under[first]) == 0:
		case shown[first] && depth > 0:
			n.elsewhere = true
		case depth == page.MaxNesting:
			n.elsewhere, shown[first], tops = true, true, append(tops, &classNode{members: n.members})
		default:
			n.children, shown[first] = under[first], true
			for _, child := range n.children {
				unfold(child, depth+1)
			}
		}
	}
	for i := 0; i < len(tops); i++ {
		unfold(tops[i], 0)
	}
	return tops
}

func (t taxonomy) text(n *classNode) string {
	return strings.Join(lists.Map(n.members, t.label), " = ")
}

// remarks says what is inferred or open about a line.
func (t taxonomy) remarks(n *classNode) (remarks []string) {
	first := t.Found.Classes[n.members[0]]
	if n.link != nil && n.link.Inferred {
		remarks = append(remarks, "inferred")
	}
	if slices.ContainsFunc(first.Equivalents, func(l prover.Link) bool { return l.Inferred }) {
		remarks = append(remarks, "equivalence inferred")
	}
	return remarks
}

func (t taxonomy) facts() string {
	if t.Theory == nil || t.Found == nil {
		return seconds(t.Elapsed)
	}
	axioms := (&result.Check{Theory: t.Theory}).AxiomCount()
	return classCount(len(t.Found.Classes)) + ", " + count(axioms, "axiom") + setAsideCount(t.Theory.SetAside) + ", " +
		seconds(t.Elapsed)
}

func classCount(n int) string {
	if n == 1 {
		return "1 class"
	}
	return fmt.Sprintf("%d classes", n)
}

// meaning says in words what the verdict rests on.
func (t taxonomy) meaning() string {
	f := t.Found
	switch {
	case f == nil:
		return "No verdict, because of " + count(len(t.Errors()), "error") + "."
	case f.Contradiction != nil:
		return "The ontology has no model, so every class is empty. " + coreMeaning(f.Contradiction)
	case f.Complete && len(f.Classes) == 0:
		return "The ontology has a model, and no classes."
	}
	var text string
	if empty := len(t.emptyClasses()); empty > 0 {
		text = classCount(empty) + " can have no instance. "
	} else if f.Complete {
		text = "Every class can have an instance. "
	}
	if !f.Complete {
		return text + "Each link has a checked proof, but the hierarchy may be incomplete: " + f.Reason + "."
	}
	text += "The hierarchy is complete: each link has a checked proof, " +
		"and each other inclusion is false in a checked model."
	if t.AllowSetAside && len(t.Theory.SetAside) > 0 {
		text += " What was set aside may add to it."
	}
	return text
}

// emptyClasses has first those with a reason of their own.
func (t taxonomy) emptyClasses() []int {
	return slices.Concat(
		t.sorted(func(c prover.Class) bool { return c.Empty != nil && c.Empty.Through == nil }),
		t.sorted(func(c prover.Class) bool { return c.Empty != nil && c.Empty.Through != nil }))
}

// whyEmpty follows the name of an empty class.
func (t taxonomy) whyEmpty(class int) string {
	e := t.Found.Classes[class].Empty
	switch n := len(e.Core); {
	case e.Through != nil:
		return "is empty only through " + t.labels(e.Through) + "."
	case n == 0:
		return "is empty by the names alone."
	case n == 1:
		return "is empty because of this axiom."
	case e.CoreMinimal:
		return fmt.Sprintf("is empty because of these %d axioms. Each is needed.", n)
	default:
		return fmt.Sprintf("is empty because of these %d axioms. Some may not be needed.", n)
	}
}

// undecided returns a sentence about the open questions, or "", and the first few of them.
func (t taxonomy) undecided() (summary string, questions []string) {
	f := t.Found
	unsure := t.sorted(func(c prover.Class) bool { return c.Empty == nil && !c.Satisfiable })
	var parts []string
	if len(unsure) > 0 {
		parts = append(parts, "whether "+classCount(len(unsure))+" can have an instance")
	}
	if f.UndecidedCount > 0 {
		parts = append(parts, count(f.UndecidedCount, "inclusion"))
	}
	if parts == nil {
		return "", nil
	}
	summary = "Undecided: " + strings.Join(parts, ", and ") + "."
	if len(unsure)+f.UndecidedCount > mostOpenShown {
		return summary + " --json lists them.", nil
	}
	for _, class := range unsure {
		questions = append(questions, "Is "+t.label(class)+" empty?")
	}
	for lower, upper := range f.Undecided() {
		questions = append(questions, "Is every "+t.label(lower)+" in "+t.label(upper)+"?")
	}
	return summary, questions
}

// hint is "" unless another pattern than the one in use may suit the theory.
func (t taxonomy) hint() string {
	if t.Suggestion == "" || t.Suggestion == t.Pattern {
		return ""
	}
	return "Classes seem to be arguments here. For their hierarchy, add"
}

// Taxonomy writes the tree, the reasons for the empty classes, and what is undecided.
func Taxonomy(w *terminal.Writer, r *result.Taxonomy) {
	t := taxonomy{r}
	verdict := w.Paint(style(t.Verdict()), string(t.Verdict()))
	if t.Found == nil {
		w.Line("%s: no verdict, because of %s", verdict, count(len(t.Errors()), "error"))
		return
	}
	w.Line("%s %s\n", verdict, w.Paint(terminal.Faint, "("+t.facts()+")"))
	w.Paragraph("", t.meaning())
	if c := t.Found.Contradiction; c != nil {
		for _, a := range c.Core {
			writeAxiom(w, a)
		}
		writeReadings(w, c)
		return
	}
	for i, top := range t.tree() {
		if i == 0 {
			w.Line("")
		}
		t.writeNode(w, top, "", "")
	}
	t.writeEmpty(w)
	if summary, questions := t.undecided(); summary != "" {
		w.Line("")
		w.Paragraph("", summary)
		for _, q := range questions {
			w.Line("    %s", q)
		}
	}
	if hint := t.hint(); hint != "" {
		w.Line("\n%s\n    %s", hint, terminal.Clean(result.PatternFlag(t.Suggestion)))
	}
}

// writeNode puts branch before the node's own line, and indent before the lines under it.
func (t taxonomy) writeNode(w *terminal.Writer, n *classNode, branch, indent string) {
	line, remarks := w.Paint(terminal.Faint, branch)+t.text(n), t.remarks(n)
	if branch == "" {
		line = t.text(n)
	}
	if len(remarks) > 0 {
		line += "  " + w.Paint(terminal.Yellow, "["+strings.Join(remarks, ", ")+"]")
	}
	if n.elsewhere {
		line += "  " + w.Paint(terminal.Faint, "[subclasses shown elsewhere]")
	}
	w.Line("%s", line)
	for i, child := range n.children {
		if i < len(n.children)-1 {
			t.writeNode(w, child, indent+"├─ ", indent+"│  ")
		} else {
			t.writeNode(w, child, indent+"└─ ", indent+"   ")
		}
	}
}

func (t taxonomy) writeEmpty(w *terminal.Writer) {
	afterCore := true
	for _, class := range t.emptyClasses() {
		e := t.Found.Classes[class].Empty
		if afterCore {
			w.Line("")
		}
		w.Line("%s %s", w.Paint(terminal.Red, t.label(class)), t.whyEmpty(class))
		if afterCore = e.Through == nil; afterCore {
			for _, a := range e.Core {
				writeAxiom(w, a)
			}
		}
	}
}

// writeClassHint tells the user of check about taxonomy, where a consistent theory can still have
// empty classes that --nontrivial would miss.
func (c check) writeClassHint(w *terminal.Writer) {
	if c.ClassPattern != "" {
		w.Line("")
		w.Paragraph("", "Classes seem to be arguments here. "+
			"To see their hierarchy, and whether each can have an instance, run")
		w.Line("    clreason taxonomy %s PATH...", terminal.Clean(result.PatternFlag(c.ClassPattern)))
	}
}
