package term

import (
	"cmp"
	"slices"
)

// Operator returns the associative and commutative operator with the given text.
// Like a name it is interned. [Equal] and [Term.Hash] disregard the order of its
// operands, so that terms built with [Join] are equal exactly if they are equal modulo AC.
func Operator(text string) *Term { return intern(KindOperator, text) }

// Join returns the flat application of an operator: an operand that applies the
// same operator gives its operands instead. One operand is returned as it is.
// There must be at least one. Join does not keep the slice.
func Join(operator *Term, operands ...*Term) *Term {
	if len(operands) == 1 {
		return operands[0]
	}
	count := 0
	for _, t := range operands {
		if t.head == operator {
			count += len(t.Args()) - 1
		}
	}
	if count == 0 {
		return ApplyCopy(operator, operands)
	}
	flat := make(Hedge, 0, count+len(operands))
	for _, t := range operands {
		if t.head == operator {
			flat = append(flat, t.Args()...)
		} else {
			flat = append(flat, t)
		}
	}
	return Apply(operator, flat...)
}

func hashOperands(operator *Term, operands Hedge) uint32 {
	var sum uint32
	for _, t := range operands {
		sum += t.hash * (t.hash>>13 | 1)
	}
	return mix(operator.hash, sum)
}

// pairUp arranges two lists of equal length so that, if they are permutations of
// each other, they are equal place by place. Operands are paired by hash; only those
// that share a hash are compared here. It reports false if they cannot be paired.
func pairUp(left, right Hedge) bool {
	byHash := func(s, t *Term) int { return cmp.Compare(s.hash, t.hash) }
	slices.SortFunc(left, byHash)
	slices.SortFunc(right, byHash)
	end := 0 // of the run of copies of right[i]
	for i, s := range left {
		// Copies of one node leave no choice, and comparing them here would repeat the work for each.
		for end = max(end, i+1); end < len(right) && right[end] == right[i]; {
			end++
		}
		if end == len(right) || right[end].hash != s.hash {
			continue
		}
		j := i
		for ; !Equal(s, right[j]); j++ {
			if j+1 == len(right) || right[j+1].hash != s.hash {
				return false
			}
		}
		right[i], right[j] = right[j], right[i]
		if left[i] = right[i]; j != i { // not to be compared again
			end = 0
		}
	}
	return true
}
