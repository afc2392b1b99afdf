package prover

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/prover/internal/fixture"
)

func TestLargeCoreIsNotTriedAxiomByAxiom(t *testing.T) {
	for links, wantMinimal := range map[int]bool{30: true, largeCore: false} {
		var text strings.Builder
		fmt.Fprintf(&text, "(p0 a) (not (p%d a))", links)
		for i := range links {
			fmt.Fprintf(&text, "(forall (x) (if (p%d x) (p%d x)))", i, i+1)
		}
		ctx, cancel := context.WithTimeout(t.Context(), *testLimit)
		result, err := Check(ctx, fixture.Theory(t, text.String()), Options{Jobs: 1})
		if err != nil || ctx.Err() != nil {
			t.Fatal(links, err, ctx.Err())
		}
		cancel()
		if len(result.Core) != links+2 || result.CoreMinimal != wantMinimal {
			t.Errorf("%d links: a core of %d, minimal %t", links, len(result.Core), result.CoreMinimal)
		}
	}
}
