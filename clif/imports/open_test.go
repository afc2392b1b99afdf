package imports

import (
	"context"
	"io"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
)

func TestParsersStopMidway(t *testing.T) {
	const facts = 2000
	for notation, fact := range map[Notation]string{CLIF: "(p a)\n", KIF: "(p a)\n", TPTP: "fof(a,axiom,p).\n"} {
		parse := func(ctx *testenv.Fuse) int {
			f := &file{notation: notation, text: new(clif.Text)}
			if f.parse(ctx, "f", []byte(strings.Repeat(fact, facts))); f.tptp != nil {
				return len(f.tptp.Statements)
			}
			return len(f.text.Phrases)
		}
		const plenty = 1 << 30
		whole := &testenv.Fuse{Context: t.Context(), Left: plenty}
		if got := parse(whole); got != facts {
			t.Fatalf("%s: read %d facts", notation, got)
		}
		for _, polls := range []int{100, plenty - whole.Left - 50} {
			ctx := &testenv.Fuse{Context: t.Context(), Left: polls}
			want := -1
			if notation == CLIF { // ParseContext asks once more, for its diagnostic.
				want--
			}
			if got := parse(ctx); got >= facts || ctx.Left != want {
				t.Errorf("%s, stopped at poll %d: read %d facts, and polled %d times more", notation, polls, got, want-ctx.Left)
			}
		}
	}
}

func TestReadingLastsAsLongAsSomeoneWaits(t *testing.T) {
	for _, overlap := range []bool{true, false} {
		synctest.Test(t, func(t *testing.T) {
			pipe, feed := io.Pipe()
			loader := Loader{Stdin: pipe}
			theories := make(chan *clif.Theory)
			start := func(ctx context.Context) {
				go func() {
					theory, _ := loader.Load(ctx, "-")
					theories <- theory
				}()
				synctest.Wait()
			}
			hasty, cancel := context.WithCancel(t.Context())
			start(hasty)
			_, _ = io.WriteString(feed, "(P) ")
			if overlap {
				start(t.Context())
			}
			if cancel(); <-theories != nil {
				t.Error("a call that was stopped gave a theory")
			}
			if synctest.Wait(); (len(loader.files) == 1) != overlap {
				t.Errorf("with a second caller: %t, %d files are being read", overlap, len(loader.files))
			}
			if !overlap {
				start(t.Context())
			}
			_, _ = io.WriteString(feed, "(Q)")
			_ = feed.Close()
			if theory := <-theories; theory == nil || len(theory.Axioms) != 2 {
				t.Errorf("with a second caller: %t, got %v", overlap, theory)
			}
		})
	}
}
