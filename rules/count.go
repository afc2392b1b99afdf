package rules

import (
	"context"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/program"
)

// Count returns the number of answers that [Query.Run] would give. After an error, which is
// an [*Error] or that of ctx, it returns the number so far.
//
// If [Program.Match] made q from a linear pattern, in which no variable occurs twice, and the
// options are the zero value, that takes polynomial time. Otherwise each answer is found.
func (q *Query) Count(ctx context.Context, options Options) (*big.Int, error) {
	total := new(big.Int)
	if options == (Options{}) && q.isLinearMatch() {
		l := q.query.Body[0]
		for _, alternative := range l.Output {
			n, err := matching.Count(ctx, q.program.program.Proximity, alternative, l.Input, q.cut)
			if err != nil {
				return total, err
			}
			total.Add(total, n)
		}
		return total, nil
	}
	for search, n := q.Run(options), int64(0); ; n++ {
		if a, err := search.Next(ctx); a == nil {
			return total.SetInt64(n), err
		}
	}
}

func (q *Query) isLinearMatch() bool {
	if q.cut == 0 {
		return false
	}
	alternatives := q.query.Body[0].Output
	return !slices.ContainsFunc(alternatives, func(h term.Hedge) bool {
		return !matching.Linear(h) || q.cut < 1 && program.Extended(h)
	})
}
