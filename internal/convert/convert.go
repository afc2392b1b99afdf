// Package convert writes a theory in another notation. CLIF is written as it
// stands. For TPTP and LADR the theory is first encoded in unsorted first-order
// logic, and the two differ only in how they spell and print the result.
package convert

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
)

// A Notation is a language that a theory can be written in.
type Notation string

// The notations.
const (
	CLIF Notation = "clif"
	TPTP Notation = "tptp"
	LADR Notation = "ladr"
	// OWL is not for [Theory]: such an export is what the prover finds, and is written above it.
	OWL Notation = "owl"
)

// Opening is the comment in the first line of every export.
const Opening = "Converted by clreason from:"

// An Export is a theory in another notation.
type Export struct {
	Text string
	// Losses is empty if every verdict on Text is one on the theory.
	Losses []Loss
}

// An Effect says how a loss bears on the verdicts of an outside prover.
type Effect string

// The effects.
const (
	// Weaker means that the export says less than the theory.
	Weaker Effect = "weaker"
	// Different means that it says less in one way and more in another.
	Different Effect = "different"
	// OtherQuestion means that it asserts the same, but does not ask the same.
	OtherQuestion Effect = "other-question"
)

// A Loss is one way in which an export differs from its theory.
type Loss struct {
	Code, Message string
	Effect        Effect
	// Places has the position of each sentence that is affected, and is not empty.
	Places []clif.Position
}

// String returns the message, and what it means for a verdict.
func (l Loss) String() string {
	switch l.Effect {
	case Weaker:
		return l.Message + ", so a proof or contradiction carries over to the source, but a model may not"
	case Different:
		return l.Message + ", so no verdict need carry over to the source"
	default:
		return l.Message
	}
}

// Theory writes the theory in a notation. The export is nil if ctx ends first, or
// if a diagnostic is an error.
func Theory(ctx context.Context, theory *clif.Theory, to Notation) (*Export, []clif.Diagnostic) {
	switch to {
	case TPTP:
		return writeFirstOrder(ctx, theory, tptp)
	case LADR:
		return writeFirstOrder(ctx, theory, ladr)
	default:
		return writeCLIF(ctx, theory)
	}
}

// losses holds one loss for each code.
type losses []Loss

func (ls *losses) add(kind Loss, at clif.Position) {
	i := slices.IndexFunc(*ls, func(l Loss) bool { return l.Code == kind.Code })
	if i < 0 {
		i, *ls = len(*ls), append(*ls, kind)
	}
	if l := &(*ls)[i]; len(l.Places) == 0 || l.Places[len(l.Places)-1] != at {
		l.Places = append(l.Places, at)
	}
}

var (
	setAside     = Loss{Code: "set-aside", Effect: Weaker, Message: "a sentence that was set aside is not asserted"}
	goalSetAside = Loss{Code: "goal-set-aside", Effect: OtherQuestion,
		Message: "a goal that was set aside is not asked, so no verdict is about it"}
)

// A document is text with comments that run to the end of a line.
type document struct {
	strings.Builder
	commentMark string
}

// comment writes one line of printable ASCII, so no text can end the comment. The
// space keeps the text from making it another kind, such as %BEGIN in LADR.
func (d *document) comment(text string) {
	d.WriteString(d.commentMark + " " + CommentText(text) + "\n")
}

// CommentText returns text as one line of printable ASCII.
func CommentText(text string) string { return ascii(text, `\u{%X}`) }

// ascii writes each character that is not printable ASCII as its code, in the given format.
func ascii(text, format string) string {
	var b strings.Builder
	for _, r := range text {
		if r < ' ' || r > '~' {
			fmt.Fprintf(&b, format, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (d *document) header(theory *clif.Theory, ls losses) {
	for _, line := range Header(theory, ls) {
		d.comment(line)
	}
}

// Header returns the lines of the comment at the top of an export.
func Header(theory *clif.Theory, losses []Loss) []string {
	lines := []string{Opening}
	for _, file := range theory.Files {
		lines = append(lines, "  "+file)
	}
	if len(losses) == 0 {
		lines = append(lines, "Nothing is approximated or dropped.")
	}
	for _, l := range losses {
		lines = append(lines, "Not exact ["+l.Code+"]: "+l.String()+".")
		for _, at := range l.Places {
			lines = append(lines, "  "+at.String())
		}
	}
	return lines
}

// origin says where an axiom comes from.
func origin(a *clif.Axiom) string {
	text := a.Position.String()
	if a.Label != "" {
		text += " " + a.Label
	}
	if a.Note != "" {
		text += " (" + a.Note + ")"
	}
	return text
}
