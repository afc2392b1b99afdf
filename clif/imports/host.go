package imports

// An IRI is looked up by its path alone, so the file that is found may belong to another publisher.

import (
	"cmp"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
)

// checkHost warns if the import p has led to a file f that its titles, or else an earlier import, put on another host.
func (c *closure) checkHost(p *clif.Phrase, path string, f *file) {
	host := hostOf(p.Name)
	if host == "" || slices.ContainsFunc(c.loader.ImportMap, func(m Mapping) bool { return m.leads(p.Name, path) }) {
		return
	}
	other, how := "", "has the title"
	for _, title := range f.titles {
		switch hostOf(title.Name) {
		case host:
			return
		case "":
		default:
			other = cmp.Or(other, title.Name)
		}
	}
	if other == "" {
		c.firstIRI[f] = cmp.Or(c.firstIRI[f], p.Name)
		other, how = c.firstIRI[f], "is also imported as"
	}
	if hostOf(other) != host {
		c.report(clif.Diagnostic{
			Position: p.Position, Severity: clif.Warning, Code: "other-host",
			Message: fmt.Sprintf("this import is read from %s, which %s %q, on another host: "+
				"say with --import-map which folder is meant", path, how, other),
		})
	}
}

// leads reports whether the mapping covers an import of name, and its folder holds path.
func (m Mapping) leads(name, path string) bool {
	way, err := filepath.Rel(m.Dir, path)
	return strings.HasPrefix(name, m.Prefix) && err == nil && filepath.IsLocal(way)
}

// hostOf returns "" unless name is an IRI with a host.
func hostOf(name string) string {
	iri, err := url.Parse(name)
	if err != nil {
		return ""
	}
	return strings.TrimPrefix(strings.ToLower(iri.Hostname()), "www.")
}
