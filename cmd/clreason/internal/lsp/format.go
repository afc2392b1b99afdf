package lsp

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf16"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/internal/format"
)

func (v view) format(_ context.Context, _ *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	// The formatter goes by the extension, which --from overrules.
	path := v.text.path
	if v.program == nil && v.language != nil && !v.language.notation.Claims(path) {
		path += v.language.extension
	}
	formatted, err := format.Source(path, v.text.data)
	if err != nil {
		return nil, refusal("%s", v.shorten(err.Error()))
	}
	return differences(split(string(v.text.data)), string(formatted)), nil
}

// differences returns an edit for each run of white space that has changed, so that the cursor and any marks stay
// where they are. If something else differs, one edit replaces all the rest.
func differences(before lines, after string) (edits []protocol.TextEdit) {
	var at protocol.Position
	done := 0
	position := func(offset int) protocol.Position {
		if line := before.lineOf(offset); line != int(at.Line) {
			at, done = protocol.Position{Line: uint32(line)}, before.starts[line]
		}
		for _, r := range before.text[done:offset] {
			at.Character += uint32(utf16.RuneLen(r))
		}
		done = offset
		return at
	}
	for rest := before.text; rest != "" || after != ""; {
		start := len(before.text) - len(rest)
		space, word := nextWord(rest)
		newSpace, newWord := nextWord(after)
		if word != newWord {
			// Two tokens may have come together, or apart.
			switch {
			case newWord != "" && strings.HasPrefix(word, newWord):
				word = newWord
			case word != "" && strings.HasPrefix(newWord, word):
				newWord = word
			default:
				space, word, newSpace, newWord = rest, "", after, ""
			}
		}
		if space != newSpace {
			edits = append(
				edits,
				protocol.TextEdit{
					Range:   protocol.Range{Start: position(start), End: position(start + len(space))},
					NewText: newSpace,
				},
			)
		}
		rest, after = rest[len(space)+len(word):], after[len(newSpace)+len(newWord):]
	}
	return edits
}

// nextWord returns the white space at the start of text, and what follows up to the next.
func nextWord(text string) (space, word string) {
	word = strings.TrimLeftFunc(text, unicode.IsSpace)
	space = text[:len(text)-len(word)]
	if end := strings.IndexFunc(word, unicode.IsSpace); end >= 0 {
		word = word[:end]
	}
	return space, word
}
