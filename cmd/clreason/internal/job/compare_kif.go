package job

// SUO-KIF has no imports, so an extension relies on the declarations of whatever is read with it.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

// extendKIF reads the extension's SUO-KIF as it stands beside the base, whose declarations give it sort guards and
// say what is higher-order. It warns if the reverse happens too.
// It reports false if it was stopped, or there are errors.
func (r Runner) extendKIF(ctx context.Context, base, extension side) (diagnostics []clif.Diagnostic, ok bool) {
	old, t := *base.theory, **extension.theory
	if !r.hasKIF(old) && !r.hasKIF(&t) {
		return nil, true
	}
	whole, diagnostics := r.load(ctx, slices.Concat(base.files, extension.files))
	if whole == nil || ctx.Err() != nil {
		return onlyErrors(diagnostics), false
	}
	isExtension, inKIF := map[string]bool{}, map[string]bool{}
	for _, file := range whole.Files {
		inKIF[file] = r.Loader.NotationOf(file) == imports.KIF
		isExtension[file] = inKIF[file] && slices.Contains(t.Files, file)
	}
	merge := func(own, shared []*clif.Axiom) []*clif.Axiom {
		// What the notation implies may stand in the base's file once the two are read together.
		implied := map[string]bool{}
		own = slices.DeleteFunc(slices.Clone(own), func(a *clif.Axiom) bool {
			implied[a.Text] = implied[a.Text] || a.Implied
			return isExtension[a.Position.File] && !a.Implied
		})
		return append(own, slices.DeleteFunc(slices.Clone(shared), func(a *clif.Axiom) bool {
			return !isExtension[a.Position.File] || a.Implied && implied[a.Text]
		})...)
	}
	t.Axioms, t.SetAside = merge(t.Axioms, whole.Axioms), merge(t.SetAside, whole.SetAside)
	*extension.theory, _ = t.Widen() // The whole had no errors.

	// A note lists the guards, or says why the sentence is set aside.
	notes := map[clif.Position]string{}
	for _, a := range slices.Concat(whole.Axioms, whole.SetAside) {
		if !a.Implied {
			notes[a.Position] = a.Note
		}
	}
	for _, a := range slices.Concat(old.Axioms, old.SetAside) {
		if inKIF[a.Position.File] && !a.Implied && notes[a.Position] != a.Note {
			return []clif.Diagnostic{{
				Position: a.Position, Severity: clif.Warning, Code: "changed-guards",
				Message: "the right side's declarations change the meaning of this sentence; " +
					"the verdict takes the left side as it is alone",
			}}, true
		}
	}
	return nil, true
}

func onlyErrors(diagnostics []clif.Diagnostic) []clif.Diagnostic {
	return slices.DeleteFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity != clif.Error })
}
