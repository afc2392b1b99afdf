package testenv

import "context"

// A Fuse is a context whose Err gives an error once it has been asked Left times. A test
// can so stop work at every kind of moment, with no clock.
type Fuse struct {
	context.Context
	Left int
}

// Err counts down.
func (f *Fuse) Err() error {
	if f.Left--; f.Left < 0 {
		return context.Canceled
	}
	return nil
}
