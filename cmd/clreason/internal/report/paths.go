package report

// A page is read away from the machine that wrote it, so it names files briefly.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// Sources gives the lines of the files that were read, as an imports.Loader does.
type Sources interface {
	Lines(file string, first, last int) []string
}

// pageSources has the lines of the files that a page quotes, and their short names.
type pageSources struct {
	Sources
	short map[string]string
}

// newPageSources takes the files of the theories that are not nil.
func newPageSources(sources Sources, theories ...*clif.Theory) pageSources {
	var files []string
	for _, theory := range theories {
		if theory != nil {
			files = append(files, theory.Files...)
		}
	}
	files = slices.Compact(slices.Sorted(slices.Values(files)))
	s := pageSources{sources, map[string]string{}}
	for i, name := range shortNames(files) {
		s.short[files[i]] = name
	}
	return s
}

// citation is like the function of that name, with the short name of the file.
func (s pageSources) citation(a *clif.Axiom) string {
	short, ok := s.short[a.Position.File]
	if !ok {
		return citation(a)
	}
	moved := *a
	moved.Position.File = short
	return citation(&moved)
}

// heading names the paths of a run, clean. Of many it names the first and the last, where the user's own file often is.
func heading(paths []string) string {
	const most = 3
	names := shortNames(lists.Map(paths, withoutLastSeparator))
	if len(names) > most {
		return fmt.Sprintf("%s, %s and %d more", names[0], names[len(names)-1], len(names)-2)
	}
	return strings.Join(names, " ")
}

func withoutLastSeparator(path string) string { return cmp.Or(strings.TrimRight(path, `/\`), path) }

// commonFolder returns the longest start of all the paths that ends with a separator, or "".
func commonFolder(paths []string) string {
	if len(paths) == 0 {
		return ""
	}
	first, last, shared := slices.Min(paths), slices.Max(paths), 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	return first[:strings.LastIndexAny(first[:shared], `/\`)+1]
}

// shortNames gives each path's shortest ending that no different path has, clean.
func shortNames(paths []string) []string {
	endings := lists.Map(paths, func(path string) []string {
		var found []string
		for i := len(path) - 1; i >= 0; i-- {
			if i == 0 || path[i-1] == '/' || path[i-1] == '\\' {
				found = append(found, path[i:])
			}
		}
		return append(found, path)
	})
	uses, seen := map[string]int{}, map[string]bool{}
	for i, list := range endings {
		if seen[paths[i]] {
			continue
		}
		seen[paths[i]] = true
		for _, ending := range list[:len(list)-1] {
			uses[ending]++
		}
	}
	return lists.Map(endings, func(list []string) string {
		if i := slices.IndexFunc(list, func(ending string) bool { return uses[ending] == 1 }); i >= 0 {
			return terminal.Clean(list[i])
		}
		return terminal.Clean(list[len(list)-1])
	})
}
