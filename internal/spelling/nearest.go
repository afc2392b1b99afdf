package spelling

import "strings"

// Nearest returns the first of the candidates that is least far from name, with
// no regard to case, and whether it is near enough to be a slip of the pen.
func Nearest(name string, candidates []string) (nearest string, slip bool) {
	// Distance takes quadratic time, and a long name is told by its start.
	key := func(s string) string { return strings.ToLower(s[:min(len(s), 200)]) }
	name, least := key(name), -1
	for _, candidate := range candidates {
		if d := Distance(name, key(candidate)); least < 0 || d < least {
			nearest, least = candidate, d
		}
	}
	return nearest, least >= 0 && least <= max(1, len(name)/3)
}
