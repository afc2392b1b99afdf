package result

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lazy"
)

const jsonString = `"(?:[^"\\]|\\.)*"`

// Quotes within a string are escaped, so these match only fields.
var (
	fileField  = lazy.Regexp(`[{,]\s*"file"\s*:\s*` + jsonString)
	filesField = lazy.Regexp(`"files"\s*:\s*\[(?:\s*` + jsonString + `\s*,?)*\]`)
)

// Relocate returns a stored check with the paths that its sources have in now, which
// asks the same question. That is c itself if they have not moved, and nil if one
// cannot be found among the files of now.
func (c *Check) Relocate(now *Check) *Check {
	if len(c.Files) != len(now.Files) {
		return nil
	}
	known := map[string]string{}
	for _, file := range now.Theory.Files {
		known[filepath.Clean(file)] = file
	}
	locate := func(old string) (string, bool) {
		for i, root := range c.Files {
			if root == old && now.Files[i] != "-" {
				return now.Files[i], true
			}
		}
		for i, root := range c.Files {
			way, err := filepath.Rel(filepath.Dir(root), old)
			if file, found := known[filepath.Join(filepath.Dir(now.Files[i]), way)]; found && err == nil {
				return file, true
			}
		}
		_, stayed := known[filepath.Clean(old)]
		return old, stayed || Inline(clif.Position{File: old})
	}
	lost := false
	line := fileField().ReplaceAllFunc(c.stored.line, func(field []byte) []byte {
		var old string
		value := bytes.IndexByte(field, ':') + 1
		_ = json.Unmarshal(field[value:], &old) // the line is valid JSON
		file, found := locate(old)
		if lost = lost || !found; file == old {
			return field
		}
		text, _ := json.Marshal(file)
		return slices.Concat(field[:value], text)
	})
	if !slices.Equal(c.Files, now.Files) {
		files, _ := json.Marshal(now.Files)
		line = filesField().ReplaceAllLiteral(line, append([]byte(`"files":`), files...))
	}
	switch {
	case lost:
		return nil
	case bytes.Equal(line, c.stored.line):
		return c
	}
	moved, _ := ReadJSON(line) // nil, if it fails
	return moved
}
