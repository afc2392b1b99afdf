package imports

// This file brings CLIF into a theory. Its phrases are those that every notation is read into.

import (
	"context"

	"github.com/clreason/clreason/clif"
)

func parseCLIF(ctx context.Context, f *file, name string, data []byte) {
	f.text, f.diagnostics = clif.ParseContext(ctx, name, data)
	f.line = f.text.Line
}

func (a *assertion) clifSentence(p *clif.Phrase, s *scope, label string) { a.sentence(p, s, label, "") }
