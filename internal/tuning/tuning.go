// Package tuning carries instruments from the command line to the prover, in a
// context. They follow the prover's internals, so they are no part of its interface.
package tuning

import (
	"context"
	"time"
)

// Instruments are for those who work on the prover. The zero value has none.
type Instruments struct {
	// Strategy, unless empty, is the one search to run; see portfolio.ParseRecipe.
	Strategy string
	// Report, unless nil, is told of each search for a verdict once that has ended. It is called from any goroutine.
	Report func(Search)
}

// A Search is what one search did.
type Search struct {
	// Name is a strategy as Instruments.Strategy takes it, or says what other kind of search this was.
	Name    string
	Outcome string
	// Time is how long it had a core.
	Time time.Duration
	// Given and Generated count clauses.
	Given, Generated int
}

type key struct{}

// With returns a context that carries the instruments.
func With(ctx context.Context, instruments Instruments) context.Context {
	return context.WithValue(ctx, key{}, instruments)
}

// Of returns the instruments that ctx carries.
func Of(ctx context.Context) Instruments {
	instruments, _ := ctx.Value(key{}).(Instruments)
	return instruments
}

// Tell reports a search, if anybody listens.
func (i Instruments) Tell(s Search) {
	if i.Report != nil {
		i.Report(s)
	}
}
