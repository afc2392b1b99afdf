package rdf

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
)

var (
	declaration      = lazy.Regexp(`^\s*<\?xml\s[^<>]*\?>`)
	declaredEncoding = lazy.Regexp(`^\s*<\?xml\s[^<>]*encoding\s*=\s*["']([\w.-]+)["']`)
)

// ExamineXML is [Examine] for XML, which may declare its encoding.
func ExamineXML(name string, data []byte, read func(*source.File) []source.Problem) (*source.File, []clif.Diagnostic) {
	data, problems := toUTF8(data)
	return Examine(name, data, func(file *source.File) []source.Problem { return append(problems, read(file)...) })
}

// toUTF8 obeys the declaration of an encoding with one byte for each character.
// Editors save a file in another encoding and leave that line, so the bytes come first.
func toUTF8(data []byte) ([]byte, []source.Problem) {
	match := declaredEncoding().FindSubmatch(data)
	isNotASCII := func(c rune) bool { return c >= utf8.RuneSelf }
	if match == nil || len(data) > source.MaxSize || !bytes.ContainsFunc(data, isNotASCII) {
		return data, nil
	}
	declared := encodingKey(string(match[1]))
	switch {
	case strings.HasPrefix(declared, "utf"), strings.HasSuffix(declared, "ascii"):
		return data, nil
	case utf8.Valid(data):
		return data, []source.Problem{{Warning: true, Code: "encoding", Message: fmt.Sprintf(
			"this file says that it is in %s, but is in UTF-8, and is read so", source.Show(string(match[1])))}}
	case declared == "latin1", declared == "iso88591", declared == "cp1252":
		declared = "windows1252"
	}
	for _, e := range charmap.All {
		if table, ok := e.(*charmap.Charmap); ok && encodingKey(table.String()) == declared {
			if decoded, err := table.NewDecoder().Bytes(data); err == nil && !bytes.ContainsRune(decoded, utf8.RuneError) {
				return decoded, nil
			}
		}
	}
	return data, []source.Problem{{Code: "encoding", Message: fmt.Sprintf(
		"this file cannot be read in the encoding that it declares, %s: save it as UTF-8", source.Show(string(match[1])))}}
}

// encodingKey drops what differs between spellings such as ISO-8859-2 and "ISO 8859-2".
func encodingKey(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}
