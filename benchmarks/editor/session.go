package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/internal/lspclient"
)

// A session is one server, and the editor that talks to it.
type session struct {
	*lspclient.Client
	corpus, scratch string
	server          *exec.Cmd
	cancel          context.CancelFunc
	// leastLive is the least live heap, in MiB, after any garbage collection since it was last set to -1.
	leastLive atomic.Int64
}

// liveHeap finds the last of the three sizes in a line of the runtime's gctrace.
var liveHeap = regexp.MustCompile(`^gc \d+ .* \d+->\d+->(\d+) MB`)

func startSession(ctx context.Context, binary, corpus, scratch string) (*session, error) {
	ctx, cancel := context.WithTimeout(ctx, 20*time.Minute)
	s := &session{corpus: corpus, scratch: scratch, server: exec.CommandContext(ctx, binary, "lsp"), cancel: cancel}
	s.server.Env = append(os.Environ(), "GODEBUG=gctrace=1")
	in, inErr := s.server.StdinPipe()
	out, outErr := s.server.StdoutPipe()
	trace, traceErr := s.server.StderrPipe()
	if err := errors.Join(inErr, outErr, traceErr, s.server.Start()); err != nil {
		return nil, err
	}
	go s.follow(trace)
	s.Client = lspclient.New(ctx, struct {
		io.Reader
		io.WriteCloser
	}{out, in})
	return s, s.Initialize(scratch)
}

func (s *session) follow(trace io.Reader) {
	for lines := bufio.NewScanner(trace); lines.Scan(); {
		match := liveHeap.FindStringSubmatch(lines.Text())
		if match == nil {
			fmt.Fprintln(os.Stderr, lines.Text())
			continue
		}
		live, _ := strconv.ParseInt(match[1], 10, 64) // It has only digits.
		if least := s.leastLive.Load(); least < 0 || live < least {
			s.leastLive.Store(live)
		}
	}
}

func (s *session) end() error {
	defer s.cancel()
	return errors.Join(s.Exit(), s.server.Wait())
}

// resident returns the server's resident memory in MiB.
func (s *session) resident() (int64, error) {
	out, err := exec.Command("ps", "-o", "rss=", "-p", strconv.Itoa(s.server.Process.Pid)).Output()
	if err != nil {
		return 0, err
	}
	kib, err := strconv.ParseInt(strings.TrimSpace(string(out)), 10, 64)
	return kib >> 10, err
}

// setLine replaces a line, counted from 0.
func (s *session) setLine(path string, number int, line string) error {
	start := protocol.Position{Line: uint32(number)}
	end := protocol.Position{Line: uint32(number + 1)}
	return s.Edit(path, protocol.Range{Start: start, End: end}, line+"\n")
}

func hasCode(diagnostics []protocol.Diagnostic, code string) bool {
	return slices.ContainsFunc(diagnostics, func(d protocol.Diagnostic) bool { return d.Code == protocol.String(code) })
}

// verdict waits for what the first code lens of a file comes to say.
func (s *session) verdict(path string) (string, error) {
	for {
		lenses, err := lspclient.Call[[]protocol.CodeLens](s.Client, protocol.MethodTextDocumentCodeLens,
			&protocol.CodeLensParams{TextDocument: protocol.TextDocumentIdentifier{URI: uri.File(path)}})
		if err != nil || len(lenses) == 0 {
			return "", errors.Join(err, errors.New("there is no code lens"))
		}
		if title := lenses[0].Command.Title; !strings.HasSuffix(title, "…") {
			return title, nil
		}
		if _, err := lspclient.Next[struct{}](s.Client, protocol.MethodWorkspaceCodeLensRefresh); err != nil {
			return "", err
		}
	}
}

// expect waits for a verdict, which must start as given.
func (s *session) expect(path, start string) error {
	verdict, err := s.verdict(path)
	if err == nil && !strings.HasPrefix(verdict, start) {
		return fmt.Errorf("the verdict is %q, and should be %s", verdict, start)
	}
	return err
}
