package batch

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// maxLine bounds one result, proof and model included.
const maxLine = 256 << 20

// opening is how every line that clreason writes begins.
const opening = `{"version":`

// A line is a line of a results file that is not blank.
type line struct {
	at clif.Position
	// offset and length give the bytes of its JSON.
	offset int64
	length int
	// result is nil if the line was cut off.
	result *result.Check
	// last says that no line break follows.
	last bool
}

// scan passes on each result and each line that was cut off. Anything else is an error, with its place.
func scan(name string, r io.Reader, visit func(line)) error {
	reader, offset := bufio.NewReaderSize(r, 64<<10), int64(0)
	if mark, _ := reader.Peek(3); string(mark) == "\uFEFF" {
		n, _ := reader.Discard(len(mark)) // they are in the buffer
		offset = int64(n)
	} else if bytes.HasPrefix(mark, []byte("\xff\xfe")) || bytes.HasPrefix(mark, []byte("\xfe\xff")) {
		return fmt.Errorf("%s is in UTF-16, and results must be in UTF-8; --resume FILE writes them so in any shell", name)
	}
	for number := 1; ; number++ {
		text, err := readLine(reader)
		l := line{at: clif.Position{File: name, Line: number, Column: 1}, offset: offset, last: errors.Is(err, io.EOF)}
		if err != nil && !l.last {
			return fmt.Errorf("%s:%d: %w", name, number, withoutPath(err))
		}
		offset += int64(len(text))
		text = bytes.TrimRight(text, " \t\r\n")
		switch l.length = len(text); {
		case len(text) == 0:
		case bytes.Contains(text, []byte("}\r{")):
			return fmt.Errorf("%s:%d: the lines of this file end in CR alone, and those of results must end in LF or CRLF",
				name, number)
		case isCut(text):
			visit(l)
		default:
			if l.result, err = result.ReadJSON(text); err != nil {
				return fmt.Errorf("%s:%d: %w", name, number, err)
			} else if l.result != nil {
				visit(l)
			}
		}
		if l.last {
			return nil
		}
	}
}

// readLine stops early in a long line that cannot be a result, as in a binary file.
func readLine(reader *bufio.Reader) (text []byte, err error) {
	for err = bufio.ErrBufferFull; errors.Is(err, bufio.ErrBufferFull); {
		switch {
		case len(text) > maxLine:
			return nil, fmt.Errorf("this line is longer than the limit of %d MiB", maxLine>>20)
		case len(text) > 0 && text[0] != '{':
			return nil, errors.New("this is not a result of check or prove")
		}
		var part []byte
		part, err = reader.ReadSlice('\n')
		text = append(text, part...)
	}
	return text, err
}

// isCut reports whether text is the start of a line of ours and not a whole one. More may
// follow that start: a line that was appended to it, or zeros after a power cut.
func isCut(text []byte) bool {
	if !bytes.HasPrefix(text, []byte("{")) || json.Valid(text) {
		return false
	}
	start, _, _ := bytes.Cut(bytes.TrimRight(text, "\x00")[1:], []byte(opening))
	return bytes.HasPrefix(text, []byte(opening)) || bytes.HasPrefix([]byte(opening[1:]), start)
}

func withoutPath(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err
	}
	return err
}

func notice(at clif.Position, code, format string, args ...any) clif.Diagnostic {
	return clif.Diagnostic{Position: at, Severity: clif.Warning, Code: code, Message: fmt.Sprintf(format, args...)}
}

func cutNotice(l line) clif.Diagnostic {
	return notice(l.at, "cut-result", "this line was cut off, and is left out")
}

func decided(c *result.Check) bool {
	return c.Verdict() != prover.Unknown && c.Verdict() != result.Error
}

// opposed reports whether two verdicts on one question cannot both be right.
// Contradictory axioms prove every goal, so either of those two may be found first.
func opposed(a, b prover.Verdict) bool {
	hasModel := func(v prover.Verdict) bool { return v == prover.Consistent || v == prover.NotEntailed }
	return hasModel(a) != hasModel(b)
}
