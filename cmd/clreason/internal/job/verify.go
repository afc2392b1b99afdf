package job

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"os"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover"
)

// Evidence names the file of a model or of a proof.
type Evidence struct {
	File    string
	IsProof bool
	// Patient lets a pipe take any time to give it. Otherwise that wait has a time limit of its own.
	Patient bool
}

// Verify checks the evidence against the theory of the files. Whatever goes wrong is in the result.
func (r Runner) Verify(ctx context.Context, files []string, evidence Evidence) *result.Verify {
	start := time.Now()
	v := &result.Verify{Files: files}
	data, limit, fault := r.awaitEvidence(ctx, evidence)
	if limit != "" {
		reason := limit + " while " + fileName(evidence.File) + " was being read"
		v.Result = &prover.Verification{Verdict: prover.Unknown, Reason: reason}
		v.Elapsed = time.Since(start)
		return v
	}
	ctx, done := r.Governor.Start(ctx)
	defer done()

	if fault == nil {
		v.Theory, v.Diagnostics = r.load(ctx, files)
	}
	if v.Theory != nil {
		if err := contain(func() error {
			v.Result, fault = r.verify(ctx, v, evidence, data)
			return nil
		}); err != nil {
			v.Diagnose(internalError(files, err))
		}
	}
	v.Diagnose(badEvidence(evidence.File, fault)...)
	if v.Result == nil && !v.Failed() {
		v.Result = &prover.Verification{Verdict: prover.Unknown, Reason: ending(ctx) + " while the files were being read"}
	}
	v.Elapsed = time.Since(start)
	return v
}

// awaitEvidence returns the contents of the file, or else the limit that came first, or else an error.
func (r Runner) awaitEvidence(ctx context.Context, e Evidence) (_ []byte, limit string, _ error) {
	ctx, done := r.Governor.StartUntimed(ctx)
	defer done()
	if timeout := time.Duration(r.Governor.Timeout); timeout > 0 && !e.Patient {
		ctx, done = context.WithTimeout(ctx, timeout)
		defer done()
	}
	var data []byte
	var err error
	fault := supervise.Run(ctx, func() { data, err = readWhole(e.File) })
	if errors.Is(fault, supervise.ErrAbandoned) {
		return nil, ending(ctx), nil
	}
	return data, "", cmp.Or(fault, err)
}

// asSaved undoes what a shell or an editor may have done to the encoding of JSON.
func asSaved(data []byte) []byte {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	decoded, err := source.Decode(data)
	if err != nil {
		return data
	}
	// Composing could join an accent to the last letter of an escape.
	if text := []byte(decoded.Text); json.Valid(text) || !json.Valid(data) {
		return text
	}
	return data
}

// verify has no result if the facts could not be read.
func (r Runner) verify(
	ctx context.Context, v *result.Verify, evidence Evidence, data []byte,
) (*prover.Verification, error) {
	text := asSaved(data)
	switch {
	case len(bytes.TrimSpace(text)) == 0:
		return nil, errEmpty
	case evidence.IsProof:
		return prover.VerifyProof(ctx, v.Theory, text)
	case isJSON(text):
		return prover.VerifyModel(ctx, v.Theory, text)
	}
	facts, diagnostics := r.loadFacts(ctx, evidence.File, data)
	if v.Diagnose(diagnostics...); facts == nil {
		return nil, nil
	}
	return prover.VerifyFacts(ctx, v.Theory, facts)
}

var errEmpty = errors.New("the file is empty")

func isJSON(text []byte) bool { return bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) }

// loadFacts loads a file whose contents have been read already.
func (r Runner) loadFacts(ctx context.Context, file string, data []byte) (*clif.Theory, []clif.Diagnostic) {
	r.Loader = &imports.Loader{
		ImportMap: r.Loader.ImportMap, Arithmetic: r.Loader.Arithmetic, Tables: r.Loader.Tables,
		NoSortGuards: true, Stdin: bytes.NewReader(data),
	}
	if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() {
		file = "-" // A pipe cannot be read twice.
	}
	return r.load(ctx, []string{file})
}

// badEvidence words an error, unless it is nil, about a file with a model or a proof.
func badEvidence(file string, err error) []clif.Diagnostic {
	if input, ok := errors.AsType[*prover.InputError](err); ok {
		return input.Diagnostics
	} else if err == nil {
		return nil
	}
	at := clif.Position{File: file}
	return []clif.Diagnostic{{Position: at, Severity: clif.Error, Code: "bad-evidence", Message: err.Error()}}
}
