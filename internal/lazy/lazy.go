// Package lazy puts off work that most runs never need, since all that a package does as it starts
// delays every command.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp compiles a pattern on the first call of the function that it returns.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
