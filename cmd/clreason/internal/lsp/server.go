// Package lsp is the language server. docs/editors.md says what it does for its user.
//
// One goroutine takes the messages in order, and never waits for any work. An edit makes a new
// snapshot of the files, and a new revision of each document that depends on the edited one. All that
// is shown belongs to a revision, and goes with it: so nothing that is shown is about an earlier text.
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/internal/supervise"
)

// Options are what the user has chosen.
type Options struct {
	// Loader has the settings for reading. It is not used itself.
	Loader   *imports.Loader
	Rules    lint.Rules
	Governor *limits.Governor
	// Goals are patterns for the files whose sentences are to be proved, and not asserted.
	Goals []string
	// OnDemand leaves all reasoning until it is asked for.
	OnDemand bool
	// Pause is the time from an edit to the reasoning about it. Poll is the time between two looks at the files on disk.
	Pause, Poll time.Duration
	Version     string
}

// ErrNoShutdown says that the editor left without asking the server to shut down.
var ErrNoShutdown = errors.New("the editor left without a shutdown request")

type server struct {
	Options
	stream jsonrpc2.Stream
	// ctx ends with the server, and work counts the goroutines that it then waits for.
	ctx  context.Context
	work sync.WaitGroup
	// answering counts the requests that are being answered.
	answering sync.WaitGroup

	// mutex guards all that follows, and the documents with their revisions and questions.
	mutex sync.Mutex
	// client is nil until the editor has sent initialize.
	client     *client
	isShutDown bool
	documents  map[uri.URI]*document
	snapshot   *snapshot
	// requests holds the way to cancel each request that has not been answered.
	requests map[jsonrpc2.ID]context.CancelFunc
	// clock counts revisions, edits and our own requests.
	clock int64
	// lensChanges counts the times that the code lenses have changed.
	lensChanges int
	// The search for a contradiction may take all its time, so lemmas do not queue behind it.
	checking, proving lane
	// reports is the folder of the reports, or "" before the first.
	reports string
}

// Serve speaks the Language Server Protocol on conn until the editor leaves or ctx ends.
func Serve(ctx context.Context, conn io.ReadWriteCloser, options Options) error {
	ctx, stop := context.WithCancel(ctx)
	s := &server{
		Options: options, stream: jsonrpc2.NewHeaderStream(conn), ctx: ctx,
		documents: map[uri.URI]*document{}, requests: map[jsonrpc2.ID]context.CancelFunc{},
	}
	s.snapshot = newSnapshot(s.Loader, s.Rules, nil)
	s.spawn(s.watch)
	ended := make(chan error, 1)
	go func() { ended <- s.listen() }()
	var err error
	select {
	case err = <-ended:
	case <-ctx.Done():
	}
	s.mutex.Lock()
	stop()
	s.mutex.Unlock()
	if s.work.Wait(); s.reports != "" {
		err = errors.Join(err, os.RemoveAll(s.reports))
	}
	return err
}

func (s *server) listen() error {
	for {
		message, _, err := s.stream.Read(s.ctx)
		request, isRequest := message.(jsonrpc2.RequestMessage)
		if errors.Is(err, io.EOF) || isRequest && request.Method() == protocol.MethodShutdown {
			s.awaitAnswers()
		}
		switch {
		case errors.Is(err, jsonrpc2.ErrParse), errors.Is(err, jsonrpc2.ErrInvalidRequest):
			s.send(jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, err))
		case errors.Is(err, io.EOF), isRequest && request.Method() == protocol.MethodExit:
			if s.isShutDown {
				return nil
			}
			return ErrNoShutdown
		case err != nil: // With no length to go by, the next message cannot be found.
			return fmt.Errorf("cannot read the editor's message: %w", err)
		case isRequest: // Our own requests need no answers.
			s.receive(request)
		}
	}
}

// awaitAnswers gives the open requests a moment, since a script may send its whole session without waiting for them.
func (s *server) awaitAnswers() {
	const longest = 2 * time.Second
	answered := make(chan struct{})
	go func() {
		s.answering.Wait()
		close(answered)
	}()
	select {
	case <-answered:
	case <-s.ctx.Done():
	case <-time.After(longest):
	}
}

// A task is the part of a request that takes time. It does not hold the mutex.
type task func(ctx context.Context) (jsonrpc2.RawMessage, error)

func (s *server) receive(message jsonrpc2.RequestMessage) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	call, isCall := message.(*jsonrpc2.Call)
	if !isCall {
		if err := contain(func() error { return s.obey(message.Method(), message.Params()) }); err != nil {
			s.tell(protocol.MessageTypeError, "the message %s was passed over: %v", message.Method(), err)
		}
		return
	}
	var work task
	id := call.ID()
	if err := contain(func() (err error) { work, err = s.accept(call.Method(), call.Params()); return err }); err != nil {
		s.send(jsonrpc2.NewResponse(id, nil, err))
		return
	}
	if work == nil {
		s.send(jsonrpc2.NewResponse(id, jsonrpc2.RawMessage("null"), nil))
		return
	}
	ctx, cancel := context.WithCancel(s.ctx)
	s.requests[id] = cancel
	isForLenses, lensChanges := call.Method() == protocol.MethodTextDocumentCodeLens, s.lensChanges
	s.answering.Add(1)
	s.spawn(func() {
		defer s.answering.Done()
		defer cancel()
		var result jsonrpc2.RawMessage
		err := contain(func() (err error) { result, err = work(ctx); return err })
		if ctx.Err() != nil {
			err = protocol.ErrRequestCancelled
		}
		s.mutex.Lock()
		defer s.mutex.Unlock()
		delete(s.requests, id)
		s.send(jsonrpc2.NewResponse(id, result, err))
		// An editor may pass over a call for a refresh that comes while it is waiting for lenses.
		if isForLenses && s.lensChanges != lensChanges {
			s.callForRefresh()
		}
	})
}

// contain turns a panic into an error, so that a fault costs one answer and not the day's session.
func contain(work func() error) (err error) {
	if fault := supervise.Contain(func() { err = work() }); fault != nil {
		return jsonrpc2.Errorf(jsonrpc2.InternalError, "a fault in clreason; please report it: %v", fault)
	}
	return err
}

// spawn starts a goroutine, unless the server has ended. The caller holds the mutex.
func (s *server) spawn(work func()) {
	if s.ctx.Err() == nil {
		s.work.Go(work)
	}
}

// send ignores failure: if the editor has gone, reading ends too.
func (s *server) send(message jsonrpc2.Message) { _, _ = s.stream.Write(s.ctx, message) }

// encode is for the protocol's types and for strings, which can all be encoded.
func encode[T any](value T) jsonrpc2.RawMessage {
	data, err := protocol.Marshal(value)
	if err != nil {
		panic(err)
	}
	return data
}

func (s *server) notify(method string, params jsonrpc2.RawMessage) {
	s.send(jsonrpc2.NewNotification(method, params))
}

// request sends a request, and does not wait for its answer. The caller holds the mutex.
func (s *server) request(method string, params jsonrpc2.RawMessage) {
	s.send(jsonrpc2.NewCall(jsonrpc2.NewNumberID(s.tick()), method, params))
}

func (s *server) tick() int64 {
	s.clock++
	return s.clock
}

// tell shows a message to the user.
func (s *server) tell(kind protocol.MessageType, format string, args ...any) {
	s.notify(
		protocol.MethodWindowShowMessage,
		encode(&protocol.ShowMessageParams{Type: kind, Message: fmt.Sprintf(format, args...)}),
	)
}

const requestFailed jsonrpc2.Code = -32803

// refusal is the error for a request that was understood, and that cannot be met.
func refusal(format string, args ...any) error {
	return jsonrpc2.Errorf(requestFailed, format, args...)
}
