package main

import (
	"slices"

	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/prover"
)

// An exitCode means the same for every command.
type exitCode int

const (
	exitYes      exitCode = 0
	exitNo       exitCode = 1
	exitBadInput exitCode = 2
	exitUnknown  exitCode = 3
)

// add makes c the code for its own results and one more.
func (c *exitCode) add(other exitCode) {
	precedence := []exitCode{exitBadInput, exitNo, exitUnknown, exitYes}
	if slices.Index(precedence, other) < slices.Index(precedence, *c) {
		*c = other
	}
}

func exitFor(v prover.Verdict) exitCode {
	switch v {
	case prover.Consistent, prover.Proved:
		return exitYes
	case prover.Inconsistent, prover.NotEntailed, prover.ContradictoryAxioms:
		return exitNo
	case report.Error:
		return exitBadInput
	default:
		return exitUnknown
	}
}
