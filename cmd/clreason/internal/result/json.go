package result

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
)

// This file has the JSON that several results share.

// Users store these objects. A field may be added at any time; a version goes up
// when a reader that ignores new fields would be misled.
const (
	resultVersion = 1
	proofVersion  = 1
)

type diagnosticJSON struct {
	File     string        `json:"file"`
	Line     int           `json:"line"`
	Column   int           `json:"column"`
	Severity clif.Severity `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"`
}

type axiomJSON struct {
	File     string `json:"file"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Label    string `json:"label"`
	Sentence string `json:"sentence"`
	Note     string `json:"note,omitzero"`
	Comment  string `json:"comment,omitzero"`
}

func encodeDiagnostic(d clif.Diagnostic) diagnosticJSON {
	return diagnosticJSON{d.Position.File, d.Position.Line, d.Position.Column, d.Severity, d.Code, d.Message}
}

func encodeAxiom(a *clif.Axiom) axiomJSON {
	return axiomJSON{a.Position.File, a.Position.Line, a.Position.Column, a.Label, a.Text, a.Note, a.Comment}
}

// writeLine writes v as one line of JSON. It escapes the characters that JSON
// allows raw but a terminal would obey; they can occur only inside strings.
func writeLine[T any](w io.Writer, v T) error {
	var raw, safe strings.Builder
	encoder := json.NewEncoder(&raw)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		return err
	}
	text, done := raw.String(), 0
	for i, r := range text {
		if r >= '\x7f' && terminal.Unsafe(r) {
			fmt.Fprintf(&safe, `%s\u%04x`, text[done:i], r)
			done = i + utf8.RuneLen(r)
		}
	}
	_, err := io.WriteString(w, safe.String()+text[done:])
	return err
}

// An encodedList is a field whose items were encoded as they were found, so that
// little is left to do when the time is up.
type encodedList struct {
	field string
	items []string
}

func itemJSON[T any](v T) string {
	var b strings.Builder
	_ = writeLine(&b, v) // strings and finite numbers always encode
	return strings.TrimSuffix(b.String(), "\n")
}

// standIn returns what holds the place of an encodedList that is left out if it is empty.
func standIn(items []string) []struct{} {
	if len(items) == 0 {
		return nil
	}
	return []struct{}{}
}

// writeWithLists is like writeLine, and fills the empty lists of v, which it is given in their order.
func writeWithLists[T any](w io.Writer, v T, lists ...encodedList) (err error) {
	write := func(s string) {
		if err == nil {
			_, err = io.WriteString(w, s)
		}
	}
	rest := itemJSON(v)
	for _, list := range lists {
		if len(list.items) == 0 {
			continue
		}
		// Inside a string these quotes would have backslashes.
		before, after, _ := strings.Cut(rest, `"`+list.field+`":[]`)
		separator := before + `"` + list.field + `":[`
		for _, item := range list.items {
			write(separator)
			write(item)
			separator = ","
		}
		rest = "]" + after
	}
	write(rest + "\n")
	return err
}
