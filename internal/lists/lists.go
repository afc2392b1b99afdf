// Package lists has what package slices lacks.
package lists

// Map applies f to each item. The result is never nil, so it is never JSON's null.
func Map[From, To any](items []From, f func(From) To) []To {
	out := make([]To, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}
