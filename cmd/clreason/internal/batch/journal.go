package batch

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// A Journal is the file of --resume. Results are added at its end, and none is ever
// taken out. It keeps only their offsets in memory. It is safe for concurrent use.
type Journal struct {
	// Notices are about lines that cannot be used.
	Notices []clif.Diagnostic

	file    *os.File
	decided map[question]entry
	// current gives the last line of each item of the run that wrote last.
	current map[result.Place]int64

	mutex sync.Mutex
	// written holds the recalled results whose lines need not be added again.
	written map[*result.Check]bool
}

type question struct{ name, fingerprint string }

type entry struct {
	offset   int64
	length   int
	verdict  prover.Verdict
	disputed bool
}

// OpenJournal reads the file at path, or creates it. It changes no file that holds
// anything but results. From a file of results, it removes a last line that was cut off.
func OpenJournal(path string) (*Journal, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot resume from %s: it is not a plain file", path)
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, fmt.Errorf("cannot resume from %s: %w", path, withoutPath(err))
	}
	j := &Journal{
		file: file, decided: map[question]entry{},
		current: map[result.Place]int64{}, written: map[*result.Check]bool{},
	}
	if err := j.read(path); err != nil {
		return nil, errors.Join(fmt.Errorf("cannot resume: %w", err), file.Close())
	}
	return j, nil
}

func (j *Journal) read(path string) error {
	run, cut := "", int64(-1)
	err := scan(path, j.file, func(l line) {
		if l.result == nil {
			j.Notices = append(j.Notices, cutNotice(l))
			if l.last {
				cut = l.offset
			}
			return
		}
		if l.result.Place.Run != run {
			run, j.current = l.result.Place.Run, map[result.Place]int64{}
		}
		j.current[l.result.Place] = l.offset
		j.remember(l)
	})
	if err != nil {
		return err
	}
	if cut >= 0 {
		// By its path: Windows does not let a file that is open for appending be cut.
		if err := os.Truncate(path, cut); err != nil {
			return err
		}
	}
	return j.endLine()
}

func (j *Journal) remember(l line) {
	c := l.result
	// More time may sort the axioms that --redundant left undecided.
	if !decided(c) || c.Fingerprint == "" || c.Redundancies != nil && len(c.Redundancies.Undecided) > 0 {
		return
	}
	q := question{c.Place.Name, c.Fingerprint}
	old, known := j.decided[q]
	disputed := known && opposed(old.verdict, c.Verdict())
	if disputed && !old.disputed {
		conflict := notice(l.at, conflictCode,
			"an earlier line has the opposite verdict on %s, so neither is used", c.Subject())
		j.Notices = append(j.Notices, conflict)
	}
	j.decided[q] = entry{l.offset, l.length, c.Verdict(), disputed || old.disputed}
}

// endLine adds the line break that the last line may lack.
func (j *Journal) endLine() error {
	size, err := j.file.Seek(0, io.SeekEnd)
	if err != nil || size == 0 {
		return err
	}
	last := make([]byte, 1)
	if _, err = j.file.ReadAt(last, size-1); err == nil && last[0] != '\n' {
		_, err = j.file.WriteString("\n")
	}
	return err
}

// Recall returns the decided result that the file had for a question that has been read,
// with its present place and paths, or nil.
func (j *Journal) Recall(place result.Place, now *result.Check) *result.Check {
	e, known := j.decided[question{place.Name, now.Fingerprint}]
	if !known || e.disputed {
		return nil
	}
	// If the file has changed since it was opened, the work is done again.
	text := make([]byte, e.length)
	if _, err := j.file.ReadAt(text, e.offset); err != nil {
		return nil
	}
	old, _ := result.ReadJSON(text)
	if old == nil || old.Fingerprint != now.Fingerprint || old.Verdict() != e.verdict {
		return nil
	}
	c := old.Relocate(now)
	if c == nil {
		return nil
	}
	c.Place = place
	if offset, found := j.current[place]; found && offset == e.offset && c == old {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		j.written[c] = true
	}
	return c
}

// Add writes a result, unless it is already the file's last word on its item.
func (j *Journal) Add(c *result.Check) error {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.written[c] {
		delete(j.written, c)
		return nil
	}
	var text bytes.Buffer
	if err := c.WriteJSON(&text); err != nil {
		return err
	}
	_, err := j.file.Write(text.Bytes())
	return err
}

// Is reports whether the journal is the file to which the stream goes.
func (j *Journal) Is(stream *os.File) bool {
	a, _ := j.file.Stat() // nil is the same as no other
	b, _ := stream.Stat()
	return os.SameFile(a, b)
}

// Close closes the file.
func (j *Journal) Close() error { return j.file.Close() }
