package job

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/owl"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/sumo"
	"github.com/clreason/clreason/prover"
)

// patternName stands for a file in the positions of a class pattern.
const patternName = "--class-pattern"

// Taxonomy works out the hierarchy of the files' classes. With no pattern, those are the
// classes of the files' notation. Whatever goes wrong is in the result.
func (r Runner) Taxonomy(ctx context.Context, files []string, pattern string) *result.Taxonomy {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()

	t := &result.Taxonomy{Files: files, AllowSetAside: r.AllowSetAside}
	t.Theory, t.Diagnostics = r.load(ctx, files)
	switch {
	case t.Failed():
	case t.Theory == nil:
		t.Found = &prover.Taxonomy{Reason: ending(ctx) + " while the files were being read"}
	default:
		t.Diagnose(UnusedGoals(t.Theory, "clreason prove proves")...)
		err := contain(func() error { return r.arrange(ctx, t, pattern) })
		if bad, ok := errors.AsType[*prover.InputError](err); ok {
			t.Diagnose(bad.Diagnostics...)
		} else if err != nil {
			t.Found = nil
			t.Diagnose(internalError(files, err))
		}
	}
	t.Elapsed = time.Since(start)
	return t
}

func (r Runner) arrange(ctx context.Context, t *result.Taxonomy, text string) (err error) {
	pattern, classes := r.classes(t, text)
	theory := *t.Theory
	if r.AllowSetAside {
		theory.SetAside = nil
	}
	prepared, diagnostics := r.prepare(ctx, &theory)
	if t.Diagnose(diagnostics...); t.Failed() {
		return nil
	}
	t.Pattern = pattern.String()
	slices.SortFunc(classes, func(a, b *term.Term) int { return strings.Compare(a.Text(), b.Text()) })
	t.Found, err = prepared.Taxonomy(ctx, pattern, classes, r.options(r.Governor.Cores()))
	return err
}

// classes returns those of the pattern that the user gave, or else the theory's own.
func (r Runner) classes(t *result.Taxonomy, text string) (prover.ClassPattern, []*term.Term) {
	if text == "" {
		return r.ownClasses(t)
	}
	return r.classesOfPattern(t, text)
}

// ownClasses returns the classes of the theory's notation.
// If there are none, it takes those of the pattern that it would suggest.
func (r Runner) ownClasses(t *result.Taxonomy) (pattern prover.ClassPattern, classes []*term.Term) {
	theory := t.Theory
	classes = distinct(theory.Classes, r.predicatesOutsideOWL(theory))
	if r.hasKIF(theory) {
		class := term.Variable(1, "?class")
		instance, _ := prover.NewClassPattern(sumo.Instance(term.Variable(0, "?x"), class), class) // It is well formed.
		named := distinct(instance.Classes(theory.Axioms), sumo.Classes(theory.Axioms))
		if len(named) == 0 && len(classes) > 0 {
			return pattern, classes
		}
		if len(classes) > 0 {
			t.Diagnose(clif.Diagnostic{
				Position: clif.Position{File: fileName(t.Files[0])}, Severity: clif.Warning, Code: "other-classes",
				Message: "the classes here are those of SUO-KIF, and not unary predicates such as " +
					source.Show(classes[0].Text()) + "; for those, give " + result.PatternFlag(pattern.String()),
			})
		}
		return instance, named
	}
	suggested, ok := prover.SuggestClassPattern(theory)
	switch {
	case ok && len(classes) == 0:
		t.Diagnose(clif.Diagnostic{
			Position: clif.Position{File: fileName(t.Files[0])}, Severity: clif.Warning, Code: "guessed-class-pattern",
			Message: "there are no unary predicates, and classes seem to be arguments, so this is read as with " +
				result.PatternFlag(suggested.String()),
		})
		t.Suggestion = suggested.String()
		return suggested, suggested.Classes(theory.Axioms)
	case ok:
		t.Suggestion = suggested.String()
	}
	return pattern, classes
}

// predicatesOutsideOWL returns the unary predicates that only other notations have.
// Those of OWL include its top class and its datatypes.
func (r Runner) predicatesOutsideOWL(theory *clif.Theory) []*term.Term {
	isOWL := map[string]bool{}
	for _, file := range theory.Files {
		isOWL[file] = r.Loader.NotationOf(file) == imports.OWL
	}
	var unary prover.ClassPattern
	isOutside := func(a *clif.Axiom) bool { return !isOWL[a.Position.File] || isFromAnnotation(a) }
	ofOWL := unary.Classes(slices.DeleteFunc(slices.Clone(theory.Axioms), isOutside))
	return distinct(ofOWL, unary.Classes(theory.Axioms))[len(ofOWL):]
}

func (r Runner) hasKIF(theory *clif.Theory) bool {
	return slices.ContainsFunc(theory.Files, func(file string) bool { return r.Loader.NotationOf(file) == imports.KIF })
}

// suggestPattern returns the class pattern that taxonomy would need for a theory, or "".
func (r Runner) suggestPattern(theory *clif.Theory) string {
	if !r.hasKIF(theory) {
		if pattern, ok := prover.SuggestClassPattern(theory); ok {
			return pattern.String()
		}
	}
	return ""
}

// classesOfPattern reads the pattern that the user gave. If that is wrong, it adds an error to the result.
func (r Runner) classesOfPattern(t *result.Taxonomy, text string) (pattern prover.ClassPattern, classes []*term.Term) {
	_, query, diagnostics := r.Loader.ReadQuery(t.Theory, patternName, text)
	if t.Diagnose(diagnostics...); query == nil {
		return pattern, nil
	}
	var err error
	class := slices.IndexFunc(query.Variables, func(v *term.Term) bool { return strings.EqualFold(v.Text(), "?class") })
	if class < 0 || query.SetAside || query.Sentence.Op != clif.Atom {
		err = errors.New("write one atom with ?class in it, such as (instance-of ?x ?class ?t)")
	} else if pattern, err = prover.NewClassPattern(query.Sentence.Terms[0], query.Variables[class]); err == nil {
		// What only the translation of OWL has, such as owl:Nothing, is no class of the author's.
		if classes = owl.Signature(t.Theory, pattern, pattern.Classes(t.Theory.Axioms)).Classes; len(classes) == 0 {
			err = errors.New("no atom of the theory has this form with a name for ?class")
		}
	}
	if err != nil {
		message := err.Error()
		if suggestion := r.suggestPattern(t.Theory); suggestion != "" {
			message += "; this theory seems to need " + suggestion
		}
		t.Diagnose(clif.Diagnostic{
			Position: query.Position, Severity: clif.Error, Code: "bad-class-pattern", Message: message, Source: text,
		})
	}
	return pattern, classes
}

// distinct joins the lists, and keeps the first of each name.
func distinct(lists ...[]*term.Term) (names []*term.Term) {
	seen := map[*term.Term]bool{}
	for _, name := range slices.Concat(lists...) {
		if !seen[name] {
			seen[name], names = true, append(names, name)
		}
	}
	return names
}
