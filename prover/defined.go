package prover

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A DefinedModel is an infinite model. Its individuals are tuples of numbers, or nodes
// of a tree, and formulas about those give its relations and functions.
type DefinedModel struct {
	structure structure.Defined
	// operations is the theory's Arithmetic.
	operations map[*term.Term]string
}

func (m *DefinedModel) check(ctx context.Context, theory *clif.Theory) error {
	return defined.Model(ctx, theory, &m.structure)
}

func (m *DefinedModel) show(_ *clif.Theory, r *Result) { r.Method, r.DefinedModel = InfiniteModel, m }

func (m *DefinedModel) save(*clif.Theory) ([]byte, error) { return m.MarshalJSON() }

// MarshalJSON returns the model as the JSON that [VerifyModel] reads.
func (m *DefinedModel) MarshalJSON() ([]byte, error) { return saved.MarshalDefined(&m.structure) }

// Describe returns the model for a person to read, with a line for the individuals and one for each symbol.
func (m *DefinedModel) Describe() []string {
	s := &m.structure
	if len(s.Sorts) == 0 {
		return nil
	}
	w := modelWriter{s, len(s.Sorts[0].Coordinates) == 1 && (len(s.Sorts) == 1 || len(s.Sorts[1].Coordinates) == 0)}
	lines := w.domain()
	for _, n := range s.Names {
		if value := w.value(n.Value); value != n.Name.String() {
			lines = append(lines, n.Name.String()+" = "+value)
		}
	}
	var strange []string // what the operations of arithmetic do where it is silent
	for _, r := range s.Relations {
		if line := application(r.Name, r.Parameters) + ": " + w.condition(r.Holds, clif.Atom); m.operations[r.Name] == "" {
			lines = append(lines, line)
		} else if r.Holds.Op != clif.Or || len(r.Holds.Operands) > 0 {
			strange = append(strange, line)
		}
	}
	for _, f := range s.Functions {
		line := application(f.Name, f.Parameters) + " = " + strings.Join(lists.Map(f.Cases, w.functionCase), "; else ")
		if m.operations[f.Name] == "" {
			lines = append(lines, line)
		} else if len(s.Sorts) > 1 || m.operations[f.Name] == "/" {
			strange = append(strange, line)
		}
	}
	if names := lists.Map(s.Completed, func(d uses.Definition) *term.Term { return d.Predicate.Name }); len(names) > 0 {
		lines = append(lines, "As their definitions say: "+strings.Join(lists.Map(names, (*term.Term).String), ", ")+".")
	}
	if len(strange) > 0 {
		lines = append(lines, "Arithmetic says nothing of what is not a number, or of division by zero. "+
			"There this model has:")
	}
	return append(lines, strange...)
}

func application(name *term.Term, parameters []string) string {
	if name != nil {
		parameters = slices.Concat([]string{name.String()}, parameters)
	}
	return "(" + strings.Join(parameters, " ") + ")"
}

type modelWriter struct {
	*structure.Defined
	// isPlain says that an individual is a single thing, or just its one coordinate. The search lists the things last.
	isPlain bool
}

func (w modelWriter) domain() []string {
	var sorts, things []string
	for _, s := range w.Sorts {
		if len(s.Coordinates) == 0 {
			things = append(things, s.Name)
		} else {
			sorts = append(sorts, w.sort(s))
		}
	}
	if len(things) > 0 {
		sorts = append(sorts, "and beside them "+strings.Join(things, ", "))
	}
	lines := []string{"Individuals: " + strings.Join(sorts, "; ") + "."}
	if w.Base != structure.Tree {
		return lines
	}
	var colours []string
	for i, c := range w.Colours {
		numbered := ""
		if c.Numbered {
			numbered = " (numbered)"
		}
		colours = append(colours, fmt.Sprintf("%d%s at one of colour %d", c.Branches, numbered, i+1))
	}
	return append(lines, "The tree has no root and no leaf, and nodes of each colour between any two. "+
		"Its branches are "+strings.Join(colours, ", and ")+". meet(x, y) is the highest node below both.")
}

func (w modelWriter) sort(s structure.Sort) string {
	members := map[structure.Base]string{
		structure.Rationals: "rationals", structure.Integers: "integers", structure.Tree: "nodes of a tree",
	}[w.Base]
	coordinates := strings.Join(s.Coordinates, ", ")
	text := fmt.Sprintf("pairs (%s) of %s", coordinates, members)
	switch {
	case len(s.Coordinates) == 1 && s.Where == nil && w.isPlain:
		text = "the " + members
	case len(s.Coordinates) == 1:
		text = fmt.Sprintf("the %s %s", members, coordinates)
		if w.Base == structure.Tree {
			text = "the nodes " + coordinates + " of a tree"
		}
	}
	if !w.isPlain && len(w.Sorts) > 1 {
		text = fmt.Sprintf("%s(%s) for %s", s.Name, coordinates, strings.TrimPrefix(text, "the "))
	}
	if s.Where != nil {
		text += map[bool]string{false: " with ", true: " where "}[w.Base == structure.Tree] + w.condition(s.Where, clif.Atom)
	}
	return text
}

func (w modelWriter) functionCase(c structure.Case) string {
	if c.If == nil {
		return w.value(c.Value)
	}
	return w.value(c.Value) + " if " + w.condition(c.If, clif.Atom)
}

// condition writes c as an operand of the outer form.
func (w modelWriter) condition(c *clif.Sentence, outer clif.Op) string {
	switch {
	case c.Op == clif.Equal:
		return w.value(c.Terms[0]) + " = " + w.value(c.Terms[1])
	case c.Op == clif.Atom:
		return w.atom(c.Terms[0])
	case c.Op == clif.Not && c.Operands[0].Op == clif.Equal:
		return strings.Replace(w.condition(c.Operands[0], c.Op), " = ", " ≠ ", 1)
	case c.Op == clif.Not && w.Base == structure.Tree && c.Operands[0].Op == clif.Atom:
		negate := strings.NewReplacer(" is ", " is not ", " has ", " does not have ", "≤", "≰", "<", "≮")
		return negate.Replace(w.atom(c.Operands[0].Terms[0]))
	case c.Op == clif.Not:
		return "not " + w.condition(c.Operands[0], c.Op)
	case len(c.Operands) == 0:
		return map[clif.Op]string{clif.And: "always", clif.Or: "never"}[c.Op]
	}
	operands := lists.Map(c.Operands, func(operand *clif.Sentence) string { return w.condition(operand, c.Op) })
	text := strings.Join(operands, map[clif.Op]string{clif.And: " and ", clif.Or: " or "}[c.Op])
	if outer != clif.Atom {
		return "(" + text + ")"
	}
	return text
}

func (w modelWriter) atom(t *term.Term) string {
	head, x := t.Head().Text(), lists.Map(t.Args(), w.value)
	word, number, _ := strings.Cut(head, "-")
	switch {
	case word == "colour":
		return x[0] + " has colour " + number
	case word == "branch":
		return x[1] + " is on branch " + number + " of " + x[0]
	case len(x) == 1 && strings.ContainsAny(head[:1], "aeiou"):
		return x[0] + " is an " + head
	case len(x) == 1:
		return x[0] + " is a " + head
	}
	return x[0] + " " + strings.Replace(head, "<=", "≤", 1) + " " + x[1]
}

func (w modelWriter) value(t *term.Term) string {
	if t.Head() == nil {
		if parameter, _, ok := strings.Cut(t.Text(), "."); ok && w.isPlain && t.Kind() == term.KindName {
			return parameter
		}
		return t.Text()
	}
	head, x := t.Head().Text(), lists.Map(t.Args(), w.value)
	if !isOperator(t) {
		if w.isPlain && head == w.Sorts[0].Name {
			return x[0]
		}
		return head + "(" + strings.Join(x, ", ") + ")"
	}
	for i, operand := range t.Args() {
		if isOperator(operand) {
			x[i] = "(" + x[i] + ")"
		}
	}
	if len(x) == 1 {
		return head + x[0]
	}
	return strings.Join(x, " "+head+" ")
}

func isOperator(t *term.Term) bool {
	return t.Head() != nil && slices.Contains([]string{"+", "-", "*", "/"}, t.Head().Text())
}
