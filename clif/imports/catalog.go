package imports

// This file finds the file of an ontology of OWL by its IRI, as its editors do.

import (
	"context"
	"encoding/xml"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/internal/source"
)

const catalogName = "catalog-v001.xml"

// find returns the path of the file that an import leads to, and its notation.
func (c *closure) find(ctx context.Context, importer *file, name string) (_ string, _ Notation, ok bool) {
	isMapped := slices.ContainsFunc(c.loader.ImportMap, func(m Mapping) bool { return strings.HasPrefix(name, m.Prefix) })
	isIRI := strings.Contains(name, ":") && !filepath.IsAbs(name)
	found, ok := "", false
	if isIRI && !isMapped {
		found, ok = c.inCatalogs(importer, name)
	}
	if !ok {
		found, ok = c.loader.locate(importer.path, name)
	}
	if !ok && isIRI && len(c.byTitle[name]) == 0 {
		found, ok = c.findOntology(ctx, importer, name)
	}
	if importer.owl != nil && notationByName(found) == "" {
		return found, OWL, ok
	}
	return found, notationOf(found), ok
}

// inCatalogs looks in the catalog beside the importer, and then in that beside the first file.
func (c *closure) inCatalogs(importer *file, iri string) (_ string, ok bool) {
	for _, f := range []*file{importer, c.files[0]} {
		dir := filepath.Dir(f.path)
		if _, isRead := c.catalogs[dir]; !isRead {
			c.catalogs[dir] = readCatalog(dir)
		}
		if target, isListed := c.catalogs[dir][iri]; isListed {
			return firstFile([]place{target}, "")
		}
	}
	return "", false
}

// readCatalog takes what it can: an import that it lacks gets an error of its own.
func readCatalog(dir string) map[string]place {
	name := filepath.Join(dir, catalogName)
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > source.MaxSize {
		return nil
	}
	data, _ := os.ReadFile(name)
	text, err := source.Decode(data)
	if err != nil {
		return nil
	}
	entries := map[string]place{}
	for decoder := rdf.NewDecoder(text); ; {
		token, err := decoder.Token()
		if err != nil {
			return entries
		}
		if e, ok := token.(xml.StartElement); ok && e.Name.Local == "uri" {
			attributes := map[string]string{}
			for _, a := range e.Attr {
				attributes[a.Name.Local] = a.Value
			}
			if p, isLocal := localPlace(dir, attributes["uri"]); isLocal {
				entries[attributes["name"]] = p
			}
		}
	}
}

func localPlace(dir, reference string) (_ place, isLocal bool) {
	u, err := url.Parse(reference)
	switch {
	case err != nil || u.Host != "" || u.Scheme != "" && u.Scheme != "file":
		return place{}, false
	case path.IsAbs(u.Path):
		return place{"", u.Path}, true
	}
	return place{dir, u.Path + u.Opaque}, true
}

// findOntology looks for the IRI among the files that have been read, and then among those of OWL
// in the importer's folder.
func (c *closure) findOntology(ctx context.Context, importer *file, iri string) (_ string, ok bool) {
	has := func(f *file) bool {
		return f != nil && f.owl != nil && slices.ContainsFunc(f.owl.IRIs, func(own string) bool {
			return strings.TrimRight(own, "#/") == strings.TrimRight(iri, "#/")
		})
	}
	if i := slices.IndexFunc(c.files, has); i >= 0 {
		return c.files[i].path, true
	}
	dir := filepath.Dir(importer.path)
	if p, isLocal := localPlace(dir, iri); isLocal && importer.owl != nil {
		return firstFile([]place{p}, "")
	}
	entries, _ := os.ReadDir(dir) // A folder that cannot be read has no such file.
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		if entry.Type().IsRegular() && notationByName(name) == OWL && has(c.loader.open(ctx, name, OWL)) {
			return name, true
		}
	}
	return "", false
}
