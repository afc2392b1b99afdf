package lsp

// The editor and the readers count differently. The editor has lines and UTF-16 units of the text as it is. The readers
// have decoded it, which changes line endings and composes accents. This file converts between the two.
// Everywhere else an offset counts bytes of the decoded text.

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

const byteOrderMark = "\uFEFF"

// A text is the contents of a file at one time. It never changes.
type text struct {
	uri uri.URI
	// path is as it was reached, and identity is the same for all ways to the file.
	path, identity string
	data           []byte
	// version is the editor's, or nil if the text is from disk.
	version *int32

	once           sync.Once
	shown, decoded lines
}

// A span is a part of a decoded text.
type span struct{ start, end int }

func (s span) touches(offset int) bool { return s.start <= offset && offset <= s.end }

func spanOf(n clif.Node) span { return span{int(n.Start), int(n.End)} }

// lines are a text with the offset of each line.
type lines struct {
	text   string
	starts []int
}

func split(text string) lines {
	l := lines{text, make([]int, 1, strings.Count(text, "\n")+1)}
	for i := range len(text) {
		if c := text[i]; c == '\n' || c == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			l.starts = append(l.starts, i+1)
		}
	}
	return l
}

// line counts from 0, and leaves the ending out.
func (l lines) line(number int) string {
	if number+1 < len(l.starts) {
		return strings.TrimRight(l.text[l.starts[number]:l.starts[number+1]], "\r\n")
	}
	return l.text[l.starts[number]:]
}

func (l lines) lineOf(offset int) int {
	number, found := slices.BinarySearch(l.starts, offset)
	if !found {
		number--
	}
	return number
}

// offset takes a place past the end of a line, or of the text, for that end.
func (l lines) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(len(l.starts)) {
		return len(l.text)
	}
	line, units := l.line(int(p.Line)), uint32(0)
	for i, r := range line {
		if units += uint32(utf16.RuneLen(r)); units > p.Character {
			return l.starts[p.Line] + i
		}
	}
	return l.starts[p.Line] + len(line)
}

// replace returns the text with a range of it replaced.
func (l lines) replace(r protocol.Range, with string) string {
	start, end := l.offset(r.Start), l.offset(r.End)
	return l.text[:min(start, end)] + with + l.text[max(start, end):]
}

func (t *text) index() {
	t.once.Do(func() {
		shown := string(t.data)
		if t.version == nil { // An editor would decode it, and hide its byte-order mark.
			if f, err := source.DecodeExact(t.data); err == nil {
				shown = f.Text
			}
		}
		t.shown = split(shown)
		t.decoded = t.shown
		if f, err := source.Decode(t.data); err == nil && f.Text != shown {
			t.decoded = split(f.Text)
		}
	})
}

// content returns the decoded text.
func (t *text) content() string {
	t.index()
	return t.decoded.text
}

func (t *text) slice(s span) string { return t.content()[s.start:s.end] }

// lineOf counts from 1, as messages do.
func (t *text) lineOf(offset int) int {
	t.index()
	return t.decoded.lineOf(offset) + 1
}

// isUTF8 reports whether an editor is sure to see in the file the characters that the readers see.
func (t *text) isUTF8() bool { return utf8.Valid(t.data) && !bytes.Contains(t.data, []byte{0}) }

// align walks along a line and its decoded form, until it is past one of the limits or at the end.
func (t *text) align(number, shownLimit, decodedLimit int) (shown, decoded int) {
	line := t.shown.line(number)
	if line == t.decoded.line(number) {
		both := min(shownLimit, decodedLimit, len(line))
		return both, both
	}
	if number == 0 && strings.HasPrefix(line, byteOrderMark) {
		shown = len(byteOrderMark)
	}
	for shown < min(len(line), shownLimit) && decoded < decodedLimit {
		n := norm.NFC.NextBoundaryInString(line[shown:], true)
		shown, decoded = shown+n, decoded+len(norm.NFC.String(line[shown:shown+n]))
	}
	return shown, min(decoded, len(t.decoded.line(number)))
}

// shownOffset returns a line, and the offset in the text that the editor has.
func (t *text) shownOffset(offset int) (line, shown int) {
	t.index()
	line = min(t.decoded.lineOf(offset), len(t.shown.starts)-1)
	shown, _ = t.align(line, len(t.shown.text), offset-t.decoded.starts[line])
	return line, t.shown.starts[line] + shown
}

func (t *text) position(offset int) protocol.Position {
	line, shown := t.shownOffset(offset)
	p := protocol.Position{Line: uint32(line)}
	for _, r := range t.shown.text[t.shown.starts[line]:shown] {
		p.Character += uint32(utf16.RuneLen(r))
	}
	return p
}

func (t *text) rangeOf(s span) protocol.Range {
	return protocol.Range{Start: t.position(s.start), End: t.position(s.end)}
}

func (t *text) location(s span) protocol.Location {
	return protocol.Location{URI: t.uri, Range: t.rangeOf(s)}
}

// offset is the inverse of position.
func (t *text) offset(p protocol.Position) int {
	t.index()
	shown := t.shown.offset(p)
	line := min(t.shown.lineOf(shown), len(t.decoded.starts)-1)
	_, decoded := t.align(line, shown-t.shown.starts[line], len(t.decoded.text))
	return t.decoded.starts[line] + decoded
}

// offsetOf returns that of a reader's position. The file as a whole is at its start.
func (t *text) offsetOf(p clif.Position) int {
	t.index()
	number := min(max(p.Line, 1), len(t.decoded.starts)) - 1
	line, column := t.decoded.line(number), 0
	for i := range line {
		if column++; column >= p.Column {
			return t.decoded.starts[number] + i
		}
	}
	return t.decoded.starts[number] + len(line)
}

// An edit replaces a span.
type edit struct {
	span
	with string
}

func (t *text) textEdit(e edit) protocol.TextEdit {
	return protocol.TextEdit{Range: t.rangeOf(e.span), NewText: e.with}
}

// edited returns the text that the editor would make with the edits, which are in order.
func (t *text) edited(edits ...edit) *text {
	var data []byte
	done := 0
	for _, e := range edits {
		_, start := t.shownOffset(e.start)
		data = append(append(data, t.shown.text[done:start]...), e.with...)
		_, done = t.shownOffset(e.end)
	}
	t.index()
	return &text{
		uri:      t.uri,
		path:     t.path,
		identity: t.identity,
		data:     append(data, t.shown.text[done:]...),
		version:  t.version,
	}
}
