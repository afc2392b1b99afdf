package report

import (
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
)

// A Diagnostics shows each diagnostic once, however many theories import its file.
type Diagnostics struct {
	w     *terminal.Writer
	shown map[clif.Diagnostic]bool
}

// NewDiagnostics returns a Diagnostics that writes to w.
func NewDiagnostics(w *terminal.Writer) *Diagnostics {
	return &Diagnostics{w: w, shown: make(map[clif.Diagnostic]bool)}
}

// Write shows those of the diagnostics that are new.
func (ds *Diagnostics) Write(diagnostics []clif.Diagnostic) {
	for _, d := range diagnostics {
		if !ds.shown[d] {
			ds.shown[d] = true
			writeDiagnostic(ds.w, d)
		}
	}
}

func writeDiagnostic(w *terminal.Writer, d clif.Diagnostic) {
	colour := terminal.Yellow
	if d.Severity == clif.Error {
		colour = terminal.Red
	}
	w.Line("%s %s %s %s",
		w.Paint(terminal.Bold, terminal.Clean(d.Position.String())+":"),
		w.Paint(colour, string(d.Severity)+":"),
		terminal.Clean(d.Message),
		w.Paint(terminal.Faint, "["+terminal.Clean(d.Code)+"]"))
	if d.Source == "" {
		return
	}
	number := "  " + strconv.Itoa(d.Position.Line)
	text, cell := terminal.Excerpt(d.Source, d.Position.Column, w.Width()-len(number)-len(" | "))
	w.Line("%s %s", w.Paint(terminal.Faint, number+" |"), text)
	gutter := w.Paint(terminal.Faint, strings.Repeat(" ", len(number))+" |")
	w.Line("%s %s%s", gutter, strings.Repeat(" ", cell), w.Paint(colour, "^"))
}
