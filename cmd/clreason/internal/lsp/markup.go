package lsp

// This file shows the user's text so that it stays text, whether or not the editor reads Markdown.

import (
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

type markup protocol.MarkupKind

const markdown, plainText = markup(protocol.MarkupKindMarkdown), markup(protocol.MarkupKindPlainText)

// abridge returns text on one line, of so many characters at most.
func abridge(text string, longest int) string {
	return terminal.Clean(result.Title(&clif.Axiom{Text: text}, longest))
}

// plain shows text as it is, on one line.
func (m markup) plain(text string) string {
	if text = terminal.Clean(strings.Join(strings.Fields(text), " ")); m != markdown {
		return text
	}
	var b strings.Builder
	for i, r := range text {
		if strings.ContainsRune("\\`*_[]<>&~$", r) || i == 0 && strings.ContainsRune("#-+=", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// fence returns more backticks than stand together in text, and at least so many.
func fence(text string, least int) string {
	ticks := strings.Repeat("`", least)
	for strings.Contains(text, ticks) {
		ticks += "`"
	}
	return ticks
}

func (m markup) inline(text string) string {
	if text = terminal.Clean(text); m != markdown {
		return text
	}
	if ticks := fence(text, 1); len(ticks) > 1 {
		return ticks + " " + text + " " + ticks
	}
	return "`" + text + "`"
}

// block shows the start of a statement as code.
func (m markup) block(s *statement) string {
	const mostLines, mostBytes = 20, 2000
	content := s.file.content()
	before := content[strings.LastIndexByte(content[:s.start], '\n')+1 : s.start]
	indent := before[:len(before)-len(strings.TrimLeft(before, " \t"))]
	written := strings.ToValidUTF8(content[s.start:min(s.end, s.start+mostBytes)], "")
	lines := strings.Split(strings.ReplaceAll(written, "\n"+indent, "\n"), "\n")
	if len(lines) > mostLines || s.end > s.start+mostBytes {
		lines = append(lines[:min(len(lines), mostLines)], "…")
	}
	code := strings.Join(lists.Map(lines, terminal.CleanSource), "\n")
	if m != markdown {
		return code
	}
	ticks := fence(code, 3)
	return ticks + s.file.language.id + "\n" + code + "\n" + ticks
}
