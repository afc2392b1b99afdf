// Package lint finds what is legal in CLIF, SUO-KIF or TPTP, but probably not what its
// author meant. Each family of rules has a file; docs/lint.md describes the rules.
package lint

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/sumo"
)

// A Linter lints theories, and indexes each file once. It is safe for concurrent use.
type Linter struct {
	loader *imports.Loader
	// off holds the codes that are not reported.
	off map[string]bool
	// named holds the absolute paths of all files of the run.
	named map[string]bool

	mutex sync.Mutex
	files map[*clif.Text]*indexed
}

// indexed holds the index of a file, once some theory has had the time to make it.
type indexed struct {
	sync.Mutex
	file *file
}

// New returns a Linter for a run over the files at paths. It makes the loader,
// which must not have been used yet, keep outlines.
func New(loader *imports.Loader, rules Rules, paths []string) *Linter {
	loader.KeepOutlines = true
	l := &Linter{loader: loader, off: rules.off(), named: map[string]bool{}, files: map[*clif.Text]*indexed{}}
	for _, path := range paths {
		l.named[source.Absolute(path)] = true
	}
	return l
}

// A member is a file within one theory.
type member struct {
	imports.Source
	*file
}

// A theory is the files that are linted together, with their imports.
type theory struct {
	*Linter
	// members has the imported files before the named ones, so that a clash is laid
	// at the door of the file that adds it.
	members []member
	// faults holds the first error of each file that has one.
	faults map[string]clif.Diagnostic
	// vocabulary has the tallies of each name over all members, and imported those over the imported ones.
	vocabulary, imported map[string][]tally
	// common lists the names that are used often, under their slipKeys.
	common map[string][]string
	// folded lists the names that have capitals, under their spelling in lower case.
	folded map[string][]string
	// signature is nil until a rule needs it.
	signature *sumo.Signature
}

// A pass applies the rules to one named file.
type pass struct {
	*theory
	member
	ctx      context.Context
	findings []clif.Diagnostic
	// code is that of the rule that is running.
	code string
	// unbound holds the places of the names that the loader takes for free variables.
	unbound map[clif.Position]bool
	// typed holds the arguments of each sentence that have been worked out.
	typed map[*sentence][]argument
}

// Lint returns the findings in the files at paths, which form one theory, in the
// order of the paths and of each file. Its error is that of ctx.
func (l *Linter) Lint(ctx context.Context, paths ...string) ([]clif.Diagnostic, error) {
	sources, diagnostics := l.loader.Sources(ctx, paths...)
	return l.LintSources(ctx, sources, diagnostics)
}

// LintSources is Lint for what the linter's loader has given.
func (l *Linter) LintSources(
	ctx context.Context, sources []imports.Source, diagnostics []clif.Diagnostic,
) ([]clif.Diagnostic, error) {
	t := &theory{Linter: l, faults: map[string]clif.Diagnostic{}}
	byFile := map[string][]clif.Diagnostic{}
	for _, d := range diagnostics {
		if _, known := t.faults[d.Position.File]; !known && d.Severity == clif.Error {
			t.faults[d.Position.File] = d
		}
		byFile[d.Position.File] = append(byFile[d.Position.File], d)
	}
	for _, imported := range []bool{true, false} {
		for _, source := range sources {
			if source.Imported == imported {
				t.members = append(t.members, member{source, l.index(ctx, source)})
			}
		}
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	t.countNames(ctx)

	var findings []clif.Diagnostic
	for _, m := range t.members {
		if m.Imported || ctx.Err() != nil {
			continue
		}
		p := &pass{theory: t, member: m, ctx: ctx, unbound: map[clif.Position]bool{}, typed: map[*sentence][]argument{}}
		p.run(byFile[m.Text.File])
		findings = append(findings, p.findings...)
	}
	return findings, ctx.Err()
}

// index returns nil if ctx ends first.
func (l *Linter) index(ctx context.Context, source imports.Source) *file {
	l.mutex.Lock()
	index := l.files[source.Text]
	if index == nil {
		index = new(indexed)
		l.files[source.Text] = index
	}
	l.mutex.Unlock()
	index.Lock()
	defer index.Unlock()
	if index.file == nil {
		index.file = newFile(ctx, source)
	}
	return index.file
}

// stopped reports whether time is up. A rule asks wherever one long sentence can make it quadratic.
func (p *pass) stopped() bool { return p.ctx.Err() != nil }

// run adds the findings of the rules to the diagnostics of the loader.
func (p *pass) run(diagnostics []clif.Diagnostic) {
	for _, d := range diagnostics {
		if d.Code == "free-variable" {
			p.unbound[d.Position] = true
		}
		if !p.off[d.Code] {
			p.findings = append(p.findings, d)
		}
	}
	for _, r := range rules {
		p.code = r.code
		if p.off[r.code] || r.notations != nil && !slices.Contains(r.notations, p.Notation) {
			continue
		}
		if r.file != nil {
			r.file(p)
		}
		for i := 0; r.sentence != nil && i < len(p.sentences) && !p.stopped(); i++ {
			r.sentence(p, p.sentences[i])
		}
	}
	slices.SortStableFunc(p.findings, func(a, b clif.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Position.Line, b.Position.Line), cmp.Compare(a.Position.Column, b.Position.Column))
	})
}

// report adds a finding of the rule that is running.
func (p *pass) report(at clif.Position, format string, args ...any) {
	p.findings = append(p.findings, clif.Diagnostic{
		Position: at, Severity: clif.Warning, Code: p.code, Message: fmt.Sprintf(format, args...), Source: p.Line(at.Line),
	})
}

func (p *pass) isTPTP() bool { return p.Notation == imports.TPTP }

// where names another place in a message.
func (p *pass) where(at clif.Position) string {
	if at.File == p.Text.File {
		return fmt.Sprintf("line %d", at.Line)
	}
	return fmt.Sprintf("%s:%d", at.File, at.Line)
}

// BadInput reports whether d says that a file could not be read as it stands, and so
// was not linted in full.
func BadInput(d clif.Diagnostic) bool {
	return d.Severity == clif.Error && ruleOf(d.Code) == nil
}
