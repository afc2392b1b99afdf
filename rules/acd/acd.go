// Package acd rewrites terms by rules that match modulo associativity and
// commutativity, and that may use whatever holds around the subterm. This is the ACD
// term rewriting of Duck, Stuckey and Brand; docs/rewrite.md describes the language.
//
// In goals and results an AC operator is a [term.Operator] with all its operands, a
// variable is a [term.Symbol], and the head of any other application is a [term.Name].
// [term.Equal] compares such terms modulo AC.
package acd

import (
	"context"
	"os"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/notation"
)

// The limits that can end a run, besides its context.
var (
	ErrSteps = engine.ErrSteps
	ErrDepth = engine.ErrDepth
)

// A Program is a list of rules. It is safe for concurrent use.
type Program struct {
	engine *engine.Program
	rules  []engine.Rule
	places []clif.Position
	// file is the name of the file that includes any others.
	file string
	// ac holds the names of the AC operators.
	ac map[string]bool
}

// Parse reads a program. The file name is for the diagnostics, and an included file is looked
// for in its folder. If a diagnostic is an error, the program is nil.
func Parse(file string, src []byte) (*Program, []clif.Diagnostic) {
	p := newProgram(file)
	_, diagnostics := load(p, src, os.ReadFile)
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	p.engine = engine.Compile(p.rules)
	return p, diagnostics
}

func newProgram(file string) *Program {
	return &Program{file: file, ac: map[string]bool{`/\`: true, `\/`: true, "+": true, "*": true}}
}

// ParseGoal reads a term with the program's operators. If a diagnostic is an error, the term is nil.
func (p *Program) ParseGoal(file string, src []byte) (*term.Term, []clif.Diagnostic) {
	var goal *term.Term
	diagnostics := notation.Read(file, src, func(d *notation.Document) {
		if n := d.ACDGoal(p.ac); n != nil {
			goal = (&reader{Document: d, ac: p.ac}).goal(n)
		}
	})
	if clif.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return goal, diagnostics
}

// Options control a run.
type Options struct {
	// MaxSteps is the most rules that are applied; 0 sets no limit.
	MaxSteps int
	// Trace, if not nil, is told of each step as it is taken.
	Trace func(Step)
}

// A Step is one application of a rule.
type Step struct {
	// Rule is the rule's name, or empty. Source is where it is written.
	Rule   string
	Source clif.Position
	// Included says that Source is in an included file.
	Included bool
	// InGuard says that the step rewrites a call in a guard, and not the goal.
	// Position is then that of the term on which the guarded rule is tried.
	InGuard bool
	// Propagates says that Body is added beside Redex, and does not replace it.
	Propagates bool
	// Position leads from the top of the term to the redex, by arguments counted from 1.
	// A redex that is part of an AC operation has the position of the operation.
	Position    []int
	Redex, Body *term.Term
	// Context holds the conjuncts that the rule's context matched.
	Context []*term.Term
}

// Rewrite applies rules to a goal from [Program.ParseGoal], or to an earlier result, until
// none applies. It returns the final term and the number of steps. If a limit comes first, it
// returns the term so far with [ErrSteps], [ErrDepth] or the error of ctx. Building
// that term takes time in proportion to its size, which ctx does not cut short.
func (p *Program) Rewrite(
	ctx context.Context, goal *term.Term, options Options,
) (result *term.Term, steps int, err error) {
	return p.engine.Normalise(ctx, goal, p.engineOptions(options))
}

func (p *Program) engineOptions(options Options) engine.Options {
	o := engine.Options{MaxSteps: options.MaxSteps}
	if options.Trace != nil {
		o.Trace = func(s engine.Step) {
			options.Trace(Step{
				Rule: p.rules[s.Rule].Name, Source: p.places[s.Rule], Propagates: p.rules[s.Rule].Propagates,
				Position: s.Position, Redex: s.Redex, Body: s.Body, Context: s.Context,
				Included: p.places[s.Rule].File != p.file, InGuard: s.InGuard,
			})
		}
	}
	return o
}

// maxText is the length in bytes at which [Format] gives up. Rules can copy a
// term so often that it fits in memory, where the copies are shared, and on no disk.
const maxText = 16 << 20

var printer = notation.Printer{Reserved: isVariable, ACD: true}

// Format returns the text of a term, with only the parentheses that it needs to
// read back the same. It abbreviates a text longer than 16 MiB.
func Format(t *term.Term) string {
	text, _ := Abbreviate(t, maxText)
	return text
}

// Abbreviate returns the text of a term if it has at most so many bytes, and
// otherwise as much as fits followed by "...", which does not read back.
func Abbreviate(t *term.Term, bytes int) (text string, whole bool) {
	if text, whole = plainText(t, bytes); !whole {
		text += "..."
	}
	return text, whole
}
