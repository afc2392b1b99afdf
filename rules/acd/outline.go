package acd

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/rules/acd/internal/ontology"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// readOutlines is a Reader of package outlines.
func readOutlines(
	file string, src []byte, read func(path string) ([]byte, error),
) (map[string][]clif.Node, []clif.Diagnostic) {
	files, diagnostics := load(newProgram(file), src, read)
	outlines := map[string][]clif.Node{}
	for _, f := range files {
		if f.reader != nil {
			outlines[f.name] = f.reader.Outlines(isVariable, isBuiltIn)
		}
	}
	return outlines, diagnostics
}

func isBuiltIn(word string) bool {
	return word == "ac" || word == "nonvar" || word == "size" || ontology.IsReserved(word) || sentence.IsReserved(word)
}
