package terminal

import (
	"fmt"
	"strings"
	"time"
)

const eraseLine = "\r\x1b[K"

// A Progress is a bar on the last line of a terminal. Elsewhere it shows nothing. Bars and tables are
// drawn here because the libraries for them cost every command about a millisecond each at its start.
type Progress struct {
	w     *Writer
	what  string
	done  *int
	total int
}

// Progress draws an empty bar of total steps.
func (w *Writer) Progress(what string, total int) Progress {
	if !w.interactive {
		return Progress{}
	}
	p := Progress{w, what, new(-1), max(total, 1)}
	p.Step()
	return p
}

// Erase frees the line for other output.
func (p Progress) Erase() {
	if p.w != nil {
		p.w.EraseLine()
	}
}

// EraseLine takes away what Waiting shows, until its next second.
func (w *Writer) EraseLine() {
	if w.interactive {
		fmt.Fprint(w.raw, eraseLine)
	}
}

// Step counts one step, and draws the bar again.
func (p Progress) Step() {
	if p.w == nil {
		return
	}
	*p.done = min(*p.done+1, p.total)
	cells := p.w.width / 3
	full := cells * *p.done / p.total
	bar := strings.Repeat("█", full) + strings.Repeat(" ", cells-full)
	line := fmt.Sprintf("%s %3d%% |%s| (%d/%d)", p.what, 100**p.done/p.total, bar, *p.done, p.total)
	fmt.Fprint(p.w.raw, eraseLine, prefix(line, p.w.width-1))
}

// Waiting shows on a terminal, from the first second on, how long a job has run
// and how long it may, a limit of 0 being none, and what it has reached unless that
// is nil. The function that it returns erases the line.
func (w *Writer) Waiting(what string, limit time.Duration, reached fmt.Stringer) (stop func()) {
	if !w.interactive {
		return func() {}
	}
	of := ""
	if limit > 0 {
		of = " of " + limit.String()
	}
	start, ticker := time.Now(), time.NewTicker(time.Second)
	done := make(chan struct{})
	go func() {
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				line := fmt.Sprintf("%s: %s%s (Ctrl-C stops)", what, time.Since(start).Round(time.Second), of)
				if reached != nil {
					line += " " + reached.String()
				}
				// A line that wraps cannot be erased.
				fmt.Fprint(w.raw, eraseLine, prefix(line, w.width-1))
			case done <- struct{}{}:
				return
			}
		}
	}()
	return func() {
		<-done
		fmt.Fprint(w.raw, eraseLine)
	}
}
