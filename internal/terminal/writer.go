package terminal

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/clreason/clreason/internal/lists"
)

// Lines are no longer than maxWidth even on a wide terminal, where they would be
// hard to follow, and exactly that in a file or pipe.
const (
	minWidth = 40
	maxWidth = 100
)

// A Style is the parameter of an SGR escape sequence.
type Style string

// The styles.
const (
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "1;31"
	Green  Style = "1;32"
	Yellow Style = "1;33"
	Purple Style = "1;35"
)

// A Writer is a buffered output stream that knows whether a terminal shows it.
// It keeps its first error for Flush.
type Writer struct {
	buffer      *bufio.Writer
	raw         io.Writer
	width       int
	interactive bool
	colour      bool
}

// NewWriter returns a Writer on w. It uses colour if w is a terminal and the
// environment does not object.
func NewWriter(w io.Writer) *Writer {
	out := &Writer{buffer: bufio.NewWriter(w), raw: w, width: maxWidth}
	if f, ok := w.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		out.interactive = os.Getenv("TERM") != "dumb"
		out.colour = out.interactive && os.Getenv("NO_COLOR") == ""
		if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
			out.width = min(max(width, minWidth), maxWidth)
		}
	}
	return out
}

// Width returns the length of line to aim for.
func (w *Writer) Width() int { return w.width }

// Write adds p as it is.
func (w *Writer) Write(p []byte) (int, error) { return w.buffer.Write(p) }

// Line writes one line. The caller cleans any text that came from outside.
func (w *Writer) Line(format string, args ...any) {
	fmt.Fprintf(w.buffer, format+"\n", args...)
}

// Paragraph cleans text and writes it in filled lines, each after indent.
func (w *Writer) Paragraph(indent, text string) {
	for _, line := range Fill(strings.Split(Clean(text), " "), " ", w.width-len(indent)) {
		w.Line("%s%s", indent, line)
	}
}

// Wrapped writes start and clean text as one line. A terminal would break a long line within
// a word, so there it is broken between words, and the further lines are indented.
func (w *Writer) Wrapped(start, text string) {
	if !w.interactive {
		w.Line("%s%s", start, text)
		return
	}
	const hang = 2
	margin := min(Width(start)+hang, w.width/2)
	for _, line := range Fill(strings.Split(text, " "), " ", w.width-margin) {
		w.Line("%s%s", start, line)
		start = strings.Repeat(" ", margin)
	}
}

// Paint returns s in the style, if w uses colour.
func (w *Writer) Paint(style Style, s string) string {
	if !w.colour {
		return s
	}
	return "\x1b[" + string(style) + "m" + s + "\x1b[0m"
}

// widestCell bounds what a table is padded to, since one long cell would make every line as long.
const widestCell = 4 * maxWidth

// Table draws clean cells, which may hold several lines, under a header. If a
// cell is very wide, each row is a line instead, with its further lines indented.
func (w *Writer) Table(header []string, rows [][]string) {
	all := append([][]string{header}, rows...)
	if slices.ContainsFunc(all, func(row []string) bool { return slices.ContainsFunc(row, tooWide) }) {
		for _, row := range all {
			w.Line("%s", strings.ReplaceAll(strings.Join(row, ": "), "\n", "\n    "))
		}
		return
	}
	var widths []int
	for _, row := range all {
		widths = append(widths, make([]int, max(len(row)-len(widths), 0))...)
		for i, cell := range row {
			for _, line := range cellLines(cell) {
				widths[i] = max(widths[i], Width(line))
			}
		}
	}
	rule := func(left, middle, right string) {
		segments := lists.Map(widths, func(n int) string { return strings.Repeat("─", n+2) })
		w.Line("%s%s%s", left, strings.Join(segments, middle), right)
	}
	rule("┌", "┬", "┐")
	for i, row := range all {
		if w.tableRow(lists.Map(row, cellLines), widths); i == 0 && len(rows) > 0 {
			rule("├", "┼", "┤")
		}
	}
	rule("└", "┴", "┘")
}

func cellLines(cell string) []string { return strings.Split(strings.TrimSpace(cell), "\n") }

func (w *Writer) tableRow(cells [][]string, widths []int) {
	for n := 0; slices.ContainsFunc(cells, func(lines []string) bool { return n < len(lines) }); n++ {
		for i, width := range widths {
			text := ""
			if i < len(cells) && n < len(cells[i]) {
				text = cells[i][n]
			}
			fmt.Fprintf(w.buffer, "│ %s%s ", text, strings.Repeat(" ", width-Width(text)))
		}
		w.Line("│")
	}
}

func tooWide(cell string) bool {
	for line := range strings.Lines(cell) {
		if utf8.RuneCountInString(line) > widestCell {
			return true
		}
	}
	return false
}

// TableWidth returns the width of a table whose columns hold so many cells.
func TableWidth(columns ...int) int {
	width := 1
	for _, c := range columns {
		width += c + len(" | ")
	}
	return width
}

// Flush sends what is buffered, and returns the first error of any write.
func (w *Writer) Flush() error { return w.buffer.Flush() }
