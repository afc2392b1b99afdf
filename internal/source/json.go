package source

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// ExplainJSON words an error from decoding data with its place, and with none of our Go names.
func ExplainJSON(data []byte, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		if first, _, more := bytes.Cut(bytes.TrimSpace(data), []byte("\n")); more && json.Valid(first) {
			return errors.New("there is more after the first line, as in a list of results: " +
				"put one of them in a file of its own")
		}
		return fmt.Errorf("%w, at %s", err, placeBefore(data, syntax.Offset))
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		// The path to the field also names the structs that are embedded on the way.
		what := "the whole"
		if wrong.Field != "" {
			what = Show(wrong.Field[strings.LastIndex(wrong.Field, ".")+1:])
		}
		return fmt.Errorf("%s cannot be a JSON %s, at %s", what, wrong.Value, placeBefore(data, wrong.Offset))
	}
	return err
}

// placeBefore gives the place of the last character in the first n bytes. A lone line is not numbered.
func placeBefore(data []byte, n int64) string {
	read := data[:min(max(int(n), 0), len(data))]
	start := bytes.LastIndexByte(bytes.TrimSuffix(read, []byte("\n")), '\n') + 1
	column := fmt.Sprint("column ", max(utf8.RuneCount(read[start:]), 1))
	if !bytes.Contains(bytes.TrimSpace(data), []byte("\n")) {
		return column
	}
	return fmt.Sprintf("line %d, %s", bytes.Count(read[:start], []byte("\n"))+1, column)
}
