package report

import (
	"io"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// Conversion writes the export to w, unless it went to a file. If a limit prevented it, messages says so.
func Conversion(w, messages *terminal.Writer, c *result.Conversion) {
	if c.Reason != "" {
		messages.Line("nothing was written: %s", terminal.Clean(c.Reason))
	} else if c.Export != nil && c.Output == "" {
		_, _ = io.WriteString(w, c.Export.Text) // w keeps its error
	}
}
