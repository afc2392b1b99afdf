package terminal

import (
	"fmt"
	"time"

	"github.com/schollz/progressbar/v3"
)

const eraseLine = "\r\x1b[K"

// A Progress is a bar on the last line of a terminal. Elsewhere it shows
// nothing. Progress is a courtesy, so failing to draw it is not an error.
type Progress struct {
	w   *Writer
	bar *progressbar.ProgressBar
}

// Progress draws an empty bar of total steps.
func (w *Writer) Progress(what string, total int) Progress {
	if !w.interactive {
		return Progress{}
	}
	return Progress{w, progressbar.NewOptions(total,
		progressbar.OptionSetWriter(w.raw),
		progressbar.OptionSetDescription(what),
		progressbar.OptionSetWidth(w.width/3),
		progressbar.OptionShowCount(),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionUseANSICodes(true),
		progressbar.OptionSetRenderBlankState(true),
	)}
}

// Erase frees the line for other output.
func (p Progress) Erase() {
	if p.bar != nil {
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
	if p.bar != nil {
		_ = p.bar.Add(1)
	}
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
