package imports

import "slices"

// edges gives, for each file that imports others, those others.
func (c *closure) edges() map[string][]string {
	edges := map[string][]string{}
	for _, f := range c.files {
		seen := map[*file]bool{nil: true, f: true}
		link := func(target *file) {
			if !seen[target] {
				seen[target] = true
				edges[f.text.File] = append(edges[f.text.File], target.text.File)
			}
		}
		for _, r := range f.imports {
			link(c.targets[r.phrase].file)
		}
		if f.tptp != nil {
			for _, s := range f.tptp.Statements {
				link(c.problem.included[s])
			}
		}
	}
	return edges
}

// Lines returns the lines first to last of a file as the loader read it, with ""
// for those that it lacks. The name is as in a [clif.Position]. The result is nil
// if the loader has not read that file.
func (l *Loader) Lines(name string, first, last int) []string {
	if name == stdinName {
		name = "-"
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	for _, f := range l.files {
		if f.path != name {
			continue
		}
		select {
		case <-f.ready:
			lines := slices.Grow([]string{}, max(last-first+1, 0))
			for number := first; number <= last; number++ {
				lines = append(lines, f.line(number))
			}
			return lines
		default:
		}
	}
	return nil
}
