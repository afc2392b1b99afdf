package pace

import (
	"context"
	"strings"
	"testing"
)

func TestTry(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	p := New(ctx)
	if !Try(func() { p.Spend(10 * pollInterval) }) {
		t.Error("work was unwound before its context ended")
	}
	cancel()
	if Try(func() { p.Spend(10 * pollInterval) }) || !p.Stopped() {
		t.Error("work went on after its context ended")
	}
	err := Run(t.Context(), 1, Task{Share: 1, Run: func(*Pacer) { Try(func() { panic("a real fault") }) }})
	if err == nil || !strings.Contains(err.Error(), "a real fault") {
		t.Errorf("another panic came out as %v", err)
	}
}
