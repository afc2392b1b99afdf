package imports

// This file shows the files of a theory as they are written, for tools that must
// go on where Load gives up.

import (
	"cmp"
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
)

// A Source is one file of a theory.
type Source struct {
	// Text holds the phrases that could be read. The caller must not change them.
	// The formulas of TPTP are among them only with [Loader.KeepOutlines].
	Text     *clif.Text
	Notation Notation
	// Line returns a line of the decoded file, counting from 1, or "".
	Line func(number int) string
	// Outlines is nil without [Loader.KeepOutlines]. Position gives the place of an offset in one.
	Outlines map[*clif.Phrase]clif.Node
	Position func(offset int32) clif.Position
	// Imported says that the file was not among the paths.
	Imported bool
	// Targets gives the file that each import of Text leads to, if there is one.
	Targets map[*clif.Phrase]*clif.Text
}

// Sources returns the files that [Loader.Load] reads, those at paths first, with
// the same diagnostics. Unlike Load it returns them in spite of errors, unless ctx
// ends first.
func (l *Loader) Sources(ctx context.Context, paths ...string) ([]Source, []clif.Diagnostic) {
	c := newClosure(l)
	roots, _, failure := c.build(ctx, paths)
	if failure != nil {
		return nil, failure
	}
	sources := make([]Source, len(c.files))
	for i, f := range c.files {
		targets := map[*clif.Phrase]*clif.Text{}
		for _, r := range f.imports {
			if u, found := c.targets[r.phrase]; found {
				targets[r.phrase] = u.file.shown()
			}
		}
		sources[i] = Source{
			Text: f.shown(), Notation: f.notation, Line: f.line, Outlines: f.outlines, Position: f.position,
			Imported: !slices.Contains(roots[:min(len(paths), len(roots))], f), Targets: targets,
		}
	}
	return sources, c.diagnostics
}

func (f *file) shown() *clif.Text { return cmp.Or(f.formulas, f.text) }

// Locate returns the path of the file that an import of name leads to from the
// file at importer. It does not look at titles.
func (l *Loader) Locate(importer, name string) (path string, ok bool) {
	return l.locate(importer, name)
}
