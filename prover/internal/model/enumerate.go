package model

// This file lists all models of one size, by package finite.

import (
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Enumerate yields the models of one size of a problem with no markers, one of each isomorphism class,
// until yield returns false. It reports whether those were all and, if not, whether that is for lack of the
// given bytes of memory.
func Enumerate(
	p *pace.Pacer, problem *logic.Problem, size, memory int, yield func(*structure.Structure) bool,
) (complete, tooLarge bool) {
	e := encode(problem)
	var listed []int
	for i, symbol := range problem.Signature.Symbols {
		if symbol.Origin != logic.Wrapper {
			listed = append(listed, i)
		}
	}
	ending := finite.Enumerate(p, &e.problem, listed, size, memory, func(m *finite.Model) bool {
		return yield(e.decode(m))
	})
	return ending == finite.Impossible, ending == finite.TooLarge
}
