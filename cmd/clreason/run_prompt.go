package main

// Queries from standard input. The terminal is raw only while a line or a key is
// read, so that during a search Ctrl-C is a signal, which ends that search alone.

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"golang.org/x/term"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

const promptHelp = `Type a query, such as  id :: (a, b) ==> (s_X, s_Y)
After an answer, ; or Space gives the next, a gives all, and Enter stops.
Ctrl-C stops a search. reload reads the program again. halt or Ctrl-D leaves.`

func (r *runner) readQueries(ctx context.Context) error {
	r.show(r.program.Warnings)
	if term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd())) && !r.json {
		return r.prompt(context.WithoutCancel(ctx))
	}
	// A Ctrl-C must also end the wait for a line.
	signal.Reset(os.Interrupt, syscall.SIGTERM)
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, source.MaxSize)
	for lines.Scan() {
		switch word := promptWord(lines.Text()); {
		case leaves(word):
			return nil
		case word != "":
			if err := r.answerAnew(ctx, lines.Text()); err != nil {
				return err
			}
		}
	}
	return lines.Err()
}

// promptWord returns a line without its layout and full stop, or "" for a comment.
func promptWord(line string) string {
	if line = strings.TrimSpace(line); strings.HasPrefix(line, "%") {
		return ""
	}
	return strings.TrimSuffix(line, ".")
}

func leaves(word string) bool { return word == "halt" || word == "quit" || word == "exit" }

// A keyboard gives the line editor one byte at a time, so that it keeps no key
// that is meant for the question after an answer.
type keyboard struct {
	io.Writer
	pending string
}

const ctrlC, ctrlE, ctrlU = "\x03", "\x05", "\x15"

// Read turns Ctrl-C, which the editor would take for the end of input, into the keys that clear the line.
func (k *keyboard) Read(p []byte) (int, error) {
	if k.pending == "" {
		if n, err := os.Stdin.Read(p[:1]); n == 0 || string(p[:1]) != ctrlC {
			return n, err
		}
		k.pending = ctrlE + ctrlU
	}
	p[0], k.pending = k.pending[0], k.pending[1:]
	return 1, nil
}

// readRaw calls read while the terminal passes on each key.
func readRaw(read func() (string, error)) (string, error) {
	before, err := term.MakeRaw(int(os.Stdin.Fd()))
	if err != nil {
		return "", err
	}
	text, err := read()
	return text, errors.Join(err, term.Restore(int(os.Stdin.Fd()), before))
}

func readKey() (string, error) {
	var key [1]byte
	n, err := os.Stdin.Read(key[:])
	return string(key[:n]), err
}

type prompter struct {
	*runner
	interrupts chan os.Signal
}

func (r *runner) prompt(ctx context.Context) error {
	p := prompter{r, make(chan os.Signal, 1)}
	signal.Reset(os.Interrupt, syscall.SIGTERM)
	signal.Notify(p.interrupts, os.Interrupt)
	defer signal.Stop(p.interrupts)

	editor := term.NewTerminal(&keyboard{Writer: os.Stdout}, "?- ")
	r.out.Line("%s", r.out.Paint(terminal.Faint, promptHelp))
	for {
		if err := r.out.Flush(); err != nil {
			return err
		}
		if width, height, err := term.GetSize(int(os.Stdout.Fd())); err == nil && width > 0 {
			_ = editor.SetSize(width, height) // a failure to write shows in ReadLine
		}
		line, err := readRaw(editor.ReadLine)
		if errors.Is(err, io.EOF) {
			r.out.Line("")
			return nil
		} else if err != nil {
			return err
		}
		// A mistake that is typed twice is shown twice, but the program's warnings are not.
		r.diagnostics, r.program.Warnings = report.NewDiagnostics(r.messages), nil
		switch word := promptWord(line); {
		case leaves(word):
			return nil
		case word == "" || word == ";":
		case word == "help" || word == "?":
			r.out.Line("%s", promptHelp)
		case word == "reload":
			p.reload(ctx)
		default:
			if err := p.converse(ctx, line); err != nil {
				return err
			}
		}
	}
}

func (p prompter) reload(ctx context.Context) {
	var failure *result.Run
	if p.work(ctx, func(t job.Task) { failure = p.program.Load(t) }); failure == nil {
		p.show(p.program.Warnings)
		p.out.Line("read %s", terminal.Clean(p.program.Path))
		return
	}
	if p.show(failure.Diagnostics); failure.Reason != "" {
		p.out.Line("%s", failure.Reason)
	}
	p.out.Line("the program stays as it was")
}

// converse gives the answers of a query for as long as the user asks.
func (p prompter) converse(ctx context.Context, text string) error {
	var q *job.Query
	p.work(ctx, func(t job.Task) { q = p.program.Query(t, text) })
	found := q.Result
	if p.show(found.Diagnostics); !q.Ready() {
		if found.Reason != "" {
			p.conclude(found)
		}
		return nil
	}
	for key := ";"; key != "a"; {
		var a *rules.Answer
		var line string
		p.work(ctx, func(t job.Task) { a, line = q.Next(t) })
		if a == nil {
			p.conclude(found)
			return nil
		}
		p.out.Line("%s", line)
		if q.Done() {
			continue
		}
		var err error
		if key, err = p.ask(); err != nil || key == "" {
			return err
		}
	}
	var err error
	p.work(ctx, func(t job.Task) { err = q.Stream(t, p.showAnswer) })
	p.conclude(found)
	return err
}

func (p prompter) conclude(found *result.Run) {
	p.show(found.Diagnostics)
	report.Run(p.out, found)
}

// ask returns ";" for the next answer, "a" for all, or "" for no more.
func (p prompter) ask() (string, error) {
	return readRaw(func() (string, error) {
		_, _ = io.WriteString(p.out, p.out.Paint(terminal.Faint, "; next, a all, Enter stop "))
		defer func() { _, _ = io.WriteString(p.out, "\r\x1b[K"); _ = p.out.Flush() }() // p.out keeps its error
		if err := p.out.Flush(); err != nil {
			return "", err
		}
		for {
			switch key, err := readKey(); {
			case err != nil || strings.ContainsAny(key, "\r\n.q\x04"+ctrlC):
				return "", err
			case strings.ContainsAny(key, "; \tny"):
				return ";", nil
			case key == "a":
				return key, nil
			}
		}
	})
}

// work runs one stretch of a search under the limits, until Ctrl-C. Time spent waiting for the user does not count.
func (p prompter) work(ctx context.Context, do func(job.Task)) {
	select {
	case <-p.interrupts: // it came too late for the search before
	default:
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	t := job.StartTask(ctx, p.governor)
	defer t.End()
	go func() {
		select {
		case <-p.interrupts:
			cancel(limits.ErrInterrupted)
		case <-ctx.Done():
		}
	}()
	do(t)
}
