package source

// This file carries changes in a decoded text back to the bytes that it came from.

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// An Edit replaces the bytes from Start up to End of a text that [Decode] gave.
type Edit struct {
	Start, End int
	// Text has "\n" for a line break.
	Text string
}

// Apply returns data with edits to its decoded text, which are in order and do not overlap.
// All that no edit covers keeps its bytes, and so its encoding, byte-order mark and combining marks.
// A new line break is like the one that it replaces, or else like the first of the file.
func Apply(data []byte, edits []Edit) ([]byte, error) {
	wide := wideEncoding(data)
	if wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return nil, err
		}
	}
	rest := strings.TrimPrefix(string(data), "\uFEFF")
	edited := append(make([]byte, 0, len(data)), data[:len(data)-len(rest)]...)
	usual, offset := firstLineEnd(rest, "\n"), 0
	for _, e := range edits {
		kept := rawLength(rest, e.Start-offset)
		edited, rest = append(edited, rest[:kept]...), rest[kept:]
		replaced := rawLength(rest, e.End-e.Start)
		edited = append(edited, strings.ReplaceAll(e.Text, "\n", firstLineEnd(rest[:replaced], usual))...)
		rest, offset = rest[replaced:], e.End
	}
	edited = append(edited, rest...)
	if wide != nil {
		return wide.NewEncoder().Bytes(edited)
	}
	return edited, nil
}

func firstLineEnd(text, otherwise string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0:
		return otherwise
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	default:
		return text[i : i+1]
	}
}

// rawLength returns the length of the start of raw that decodes to so many bytes.
func rawLength(raw string, decoded int) int {
	i := 0
	for decoded > 0 && i < len(raw) {
		_, first := utf8.DecodeRuneInString(raw[i:])
		width := first + marksLength(raw[i+first:])
		if strings.HasPrefix(raw[i:], "\r\n") {
			width = len("\r\n")
		} else if width > first && decodedLength(raw[i:i+width]) > decoded {
			width = first // a token starts with a combining mark
		}
		decoded -= decodedLength(raw[i : i+width])
		i += width
	}
	return i
}

// marksLength returns the length of the characters at the start of raw that may combine with the one before.
func marksLength(raw string) int {
	for i, r := range raw {
		if r < utf8.RuneSelf || r == utf8.RuneError || norm.NFC.PropertiesString(raw[i:]).BoundaryBefore() {
			return i
		}
	}
	return len(raw)
}

func decodedLength(raw string) int {
	if len(raw) == 1 && raw[0] < utf8.RuneSelf {
		return 1
	}
	text, _ := fromWindows1252(withNewlines(raw))
	return len(norm.NFC.String(text))
}
