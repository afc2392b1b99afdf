package imports

// This file hands the readers of CLIF, SUO-KIF and TPTP to the formatter.

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/kif"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp"
	"github.com/clreason/clreason/internal/lexical"
)

func init() {
	lexical.CLIF = lexical.Notation{Tokens: syntax.CLIFTokens, Check: func(path string, data []byte) error {
		_, diagnostics := clif.Parse(path, data)
		return syntaxError(diagnostics)
	}}
	lexical.KIF = lexical.Notation{Tokens: syntax.KIFTokens, Check: func(path string, data []byte) error {
		_, diagnostics := kif.Parse(context.Background(), path, data, kif.Options{Test: hasExtension(path, ".tq")})
		return syntaxError(diagnostics)
	}}
	lexical.TPTP = lexical.Notation{Tokens: tptp.Tokens, Check: func(path string, data []byte) error {
		_, diagnostics := tptp.Parse(context.Background(), path, data, nil)
		return syntaxError(diagnostics)
	}}
}

// syntaxError returns the first error among the diagnostics of one reader, or nil.
func syntaxError(diagnostics []clif.Diagnostic) error {
	for _, d := range diagnostics {
		if d.Severity == clif.Error {
			return errors.New(d.Position.String() + ": " + d.Message)
		}
	}
	return nil
}
