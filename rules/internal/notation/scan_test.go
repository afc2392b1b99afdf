package notation

import (
	"slices"
	"testing"
)

func TestCommentThatRunsOnGetsAWarning(t *testing.T) {
	statements := 0
	diagnostics := Read("f", []byte("/* a\np.\n/* b */ q. /* /* */ % c\u2028r."), func(d *Document) {
		statements = len(slices.Collect(d.Statements()))
	})
	if statements != 1 || len(diagnostics) != 2 || diagnostics[0].Code != "nested-comment" || diagnostics[1].Code != "false-line-end" {
		t.Errorf("got %d statements and %v", statements, diagnostics)
	}
}
