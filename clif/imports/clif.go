package imports

// This file brings CLIF into a theory. Its phrases are those that every notation is read into.

import (
	"cmp"
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

func parseCLIF(ctx context.Context, f *file, name string, data []byte) {
	parse := clif.ParseOutlines
	if f.arithmetic {
		parse = clif.ParseWithNumbers
	}
	f.text, f.diagnostics = parse(ctx, name, data, f.visit)
	f.line, f.position = f.text.Line, f.text.Position
}

func (a *assertion) clifSentence(p *clif.Phrase, s *scope, label string) {
	a.sentence(p, s, cmp.Or(labelOf(p.Name), label), "")
}

func labelOf(comment string) string {
	label, _ := source.Label(comment)
	return label
}
