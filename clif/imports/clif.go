package imports

// This file brings CLIF into a theory. Its phrases are those that every notation is read into.

import (
	"cmp"
	"context"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

func parseCLIF(ctx context.Context, f *file, name string, data []byte) {
	f.text, f.diagnostics = clif.ParseOptions{Numbers: f.arithmetic, Visit: f.visit}.Parse(ctx, name, data)
	f.line, f.position = f.text.Line, f.text.Position
}

func (a *assertion) clifSentence(p *clif.Phrase, s *scope, comment string) {
	comment = cmp.Or(strings.TrimSpace(p.Name), comment)
	a.sentence(p, s, labelOf(comment), "").Comment = comment
}

func labelOf(comment string) string {
	label, _ := source.Label(comment)
	return label
}
