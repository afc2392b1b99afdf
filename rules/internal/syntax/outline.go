package syntax

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// Outlines checks a program, whose included files come from read, and returns the outlines of each file's statements.
func Outlines(
	file string, src []byte, read func(path string) ([]byte, error),
) (map[string][]clif.Node, []clif.Diagnostic) {
	l := newLoader(Sources{})
	l.contents, l.outlines = read, map[string][]clif.Node{}
	_, diagnostics := l.sources.parseProgram(l, file, src)
	return l.outlines, diagnostics
}

func isVariable(word string) bool { return variableKinds[prefix(word)] != nil }

func isBuiltIn(word string) bool {
	switch word {
	case "eps", "hole", "proximity", "length", "head", "ans", "left_in", "left_out", "prohibit":
		return true
	}
	_, isStrategy := program.Builtins[word]
	return isStrategy || sentence.IsReserved(word)
}
