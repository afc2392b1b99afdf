package source

// This file knows the files that people give us by mistake, by how they start.

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// checkText returns an [ErrBinary] that says what data is instead, if it is not text.
func checkText(data []byte) error {
	sample, controls := data[:min(len(data), 1024)], 0
	for _, c := range sample {
		if isControl(rune(c)) {
			controls++
		}
	}
	zero := bytes.IndexByte(data, 0)
	switch dense := controls > 8 && 20*controls > len(sample); {
	case !dense && zero < 0:
		return nil
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return fmt.Errorf("%w: unpack this ZIP archive or, if it is an office document, save it as plain text", ErrBinary)
	case bytes.HasPrefix(data, []byte("\x1f\x8b")):
		return fmt.Errorf("%w: unpack it with gunzip", ErrBinary)
	case zero >= 0:
		return fmt.Errorf("%w: line %d has a zero byte (NUL)", ErrBinary, 1+bytes.Count(data[:zero], []byte("\n")))
	}
	return ErrBinary
}

// controlsAreQuoted reports whether data is UTF-8, with quotes around the control characters of each line.
func controlsAreQuoted(data []byte) bool {
	for line := range bytes.Lines(data) {
		first, last := bytes.IndexFunc(line, isControl), bytes.LastIndexFunc(line, isControl)
		if first >= 0 && (!bytes.ContainsAny(line[:first], `"'`) || !bytes.ContainsAny(line[last:], `"'`)) {
			return false
		}
	}
	return utf8.Valid(data)
}

func isControl(c rune) bool { return c < '\t' || c > '\r' && c < ' ' }

var errBrokenUnicode = errors.New("it starts as UTF-16 or UTF-32, but is cut short or goes on in another encoding")

var foreignFormats = []struct{ start, advice string }{
	{`{\rtf`, "this is rich text (RTF): save it as plain text"},
	{"<!doctype html", webPage},
	{"<html", webPage},
	{"<?xml", "this is XML: XCL is not read, and OWL needs the ending .owl or --from owl"},
	{"<rdf:rdf", "this is RDF, which needs the ending .rdf or --from owl"},
	{"@prefix ", "this is Turtle, which needs the ending .ttl or --from owl"},
	{"%pdf-", "this is a PDF document, not plain text"},
	{"version https://git-lfs", "this is a pointer of Git LFS, not the file itself: run git lfs pull"},
}

const webPage = "this is a web page: download the raw file, not the page that shows it"

// foreignFormat says what text is, if it is in a format that no reader takes, or returns "".
func foreignFormat(text string) string {
	text = strings.TrimSpace(text)
	for _, f := range foreignFormats {
		if len(text) >= len(f.start) && strings.EqualFold(text[:len(f.start)], f.start) {
			return f.advice
		}
	}
	return ""
}

// startsAsRDF reports whether text starts as XML or Turtle.
func startsAsRDF(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<rdf:RDF") || strings.HasPrefix(text, "@prefix ")
}

// IsForeign reports whether text is in one of the formats that [Examine] names instead of a reader's errors.
func IsForeign(text string) bool { return foreignFormat(text) != "" }
