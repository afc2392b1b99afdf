// Package source turns the bytes of a file into text, and offsets in that text
// into lines and columns. Every reader decodes its input here.
package source

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// MaxSize is the size in bytes of the largest file that is read.
const MaxSize = 256 << 20

// The reasons to refuse a file.
var (
	ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)
	ErrBinary   = errors.New("this is a binary file, not text")
)

// A File is decoded text.
type File struct {
	// Text is UTF-8 with no byte-order mark. Unless it comes from [DecodeExact],
	// it is in normal form C, and lines end in "\n".
	Text string
	// Guessed is the number of the first line with a byte that was not UTF-8
	// and was read as Windows-1252, or 0.
	Guessed int

	starts []int32
}

// Decode reads UTF-8, UTF-16, UTF-32 or Windows-1252, with any line endings.
func Decode(data []byte) (*File, error) { return decode(data, false) }

// DecodeExact is like [Decode], but keeps every character, for notations in which
// strings and names are compared as they stand. It leaves combining marks alone, and
// takes control characters for text if they are within quotes. It changes line endings only
// if all are CR LF: that is how Windows saves a text, and its strings must keep their values.
func DecodeExact(data []byte) (*File, error) { return decode(data, true) }

func decode(data []byte, exact bool) (*File, error) {
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	if wide := wideEncoding(data); wide != nil {
		decoded, err := wide.NewDecoder().Bytes(data)
		// The decoder replaces what is broken, which could make two names one.
		if err != nil || bytes.ContainsRune(decoded, utf8.RuneError) {
			return nil, fmt.Errorf("%w: %w", ErrBinary, errBrokenUnicode)
		}
		data = decoded
	}
	if err := checkText(data); err != nil && (!exact || !controlsAreQuoted(data)) {
		return nil, err
	}
	// Old editors of DOS end a file with Ctrl-Z.
	text := strings.TrimSuffix(strings.TrimPrefix(string(data), "\uFEFF"), "\x1a")
	if !exact {
		text = withNewlines(text)
	} else if strings.Count(text, "\r\n") == strings.Count(text, "\n") {
		text = strings.ReplaceAll(text, "\r\n", "\n")
	}
	f := new(File)
	if !utf8.ValidString(text) {
		text, f.Guessed = fromWindows1252(text)
	}
	if f.Text = text; !exact {
		f.Text = norm.NFC.String(text)
	}
	f.starts = make([]int32, 1, strings.Count(f.Text, "\n")+1)
	for i := range len(f.Text) {
		if c := f.Text[i]; c == '\n' || c == '\r' && !strings.HasPrefix(f.Text[i+1:], "\n") {
			f.starts = append(f.starts, int32(i+1))
		}
	}
	return f, nil
}

func withNewlines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// wideEncoding knows UTF-32 and UTF-16 by a byte-order mark, and UTF-16 also by two
// ASCII characters at the start. It returns nil for any other. Its decoder keeps the mark.
func wideEncoding(d []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(d, []byte{0xFF, 0xFE, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(d, []byte{0, 0, 0xFE, 0xFF}):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(d, []byte{0xFF, 0xFE}), len(d) >= 4 && d[0] != 0 && d[1] == 0 && d[2] != 0 && d[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(d, []byte{0xFE, 0xFF}), len(d) >= 4 && d[0] == 0 && d[1] != 0 && d[2] == 0 && d[3] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromWindows1252 keeps what is valid UTF-8, since files that were pasted
// together mix the two.
func fromWindows1252(text string) (decoded string, firstLine int) {
	var b strings.Builder
	for i := 0; i < len(text); {
		r, width := utf8.DecodeRuneInString(text[i:])
		if r == utf8.RuneError && width == 1 {
			if r = charmap.Windows1252.DecodeByte(text[i]); r == utf8.RuneError {
				r = rune(text[i]) // unassigned bytes stay distinct
			}
			if firstLine == 0 {
				firstLine = 1 + strings.Count(withNewlines(text[:i]), "\n")
			}
		}
		b.WriteRune(r)
		i += width
	}
	return b.String(), firstLine
}

// Line returns the line with the given number, without its ending, or "". The file may be nil.
func (f *File) Line(number int) string {
	switch {
	case f == nil || number < 1 || number > len(f.starts):
		return ""
	case number == len(f.starts):
		return f.Text[f.starts[number-1]:]
	}
	return strings.TrimSuffix(f.Text[f.starts[number-1]:f.starts[number]-1], "\r")
}

// Locate returns the line and column of one byte offset, or zeros if the file, which may be nil, is shorter.
func (f *File) Locate(offset int) (line, column int) {
	if f == nil || offset < 0 || offset > len(f.Text) {
		return 0, 0
	}
	return (&Cursor{File: f}).Locate(offset)
}

// A Cursor finds the lines and columns of offsets. It counts from the offset
// that it last saw, so that a file on one line takes linear time too.
type Cursor struct {
	File                 *File
	offset, line, column int
}

// Locate returns the line and column of a byte offset. Both count from 1.
func (c *Cursor) Locate(offset int) (line, column int) {
	line, found := slices.BinarySearch(c.File.starts, int32(offset))
	if found {
		line++
	}
	if line != c.line {
		c.offset, c.line, c.column = int(c.File.starts[line-1]), line, 1
	}
	if offset >= c.offset {
		c.column += utf8.RuneCountInString(c.File.Text[c.offset:offset])
	} else {
		c.column -= utf8.RuneCountInString(c.File.Text[offset:c.offset])
	}
	c.offset = offset
	return c.line, c.column
}
