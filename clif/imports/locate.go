package imports

// This file finds the file that an import names, or the nearest to it.

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/internal/spelling"
)

// A place is a path, written with slashes, under a folder.
type place struct{ dir, path string }

// places lists where an import may be, in the order in which they are tried.
func (l *Loader) places(importer, name string) []place {
	name = strings.ReplaceAll(name, `\`, "/")
	var places []place
	mappings := slices.Clone(l.ImportMap)
	slices.SortStableFunc(mappings, func(a, b Mapping) int { return cmp.Compare(len(b.Prefix), len(a.Prefix)) })
	for _, m := range mappings {
		if rest, ok := strings.CutPrefix(name, strings.ReplaceAll(m.Prefix, `\`, "/")); ok {
			places = append(places, place{m.Dir, rest})
			if u, err := url.Parse("/" + strings.TrimLeft(rest, "/")); err == nil && u.Path[1:] != rest {
				places = append(places, place{m.Dir, u.Path[1:]})
			}
		}
	}
	dir := filepath.Dir(importer)
	if filepath.IsAbs(name) {
		return append(places, place{"", name})
	}
	places = append(places, place{dir, name})
	iri, err := url.Parse(name)
	if err != nil || iri.Scheme == "" || strings.Trim(iri.Path, "/") == "" {
		return places
	}
	return append(places, upwards(dir, strings.TrimLeft(iri.Path, "/"))...)
}

// upwards lists the path under dir, and under each folder above it.
func upwards(dir, path string) (places []place) {
	// Climbing by ".." keeps a relative path relative, as its user wrote it.
	absolute, err := filepath.Abs(dir)
	for ; err == nil; absolute, dir = filepath.Dir(absolute), filepath.Join(dir, "..") {
		places = append(places, place{dir, path})
		if filepath.Dir(absolute) == absolute {
			break
		}
	}
	return places
}

func (p place) file() string {
	path := filepath.Join(p.dir, filepath.FromSlash(p.path))
	if path == "-" {
		return "." + string(filepath.Separator) + path
	}
	return path
}

var clifEndings = []string{"", ".clif", ".CLIF"}

func (l *Loader) locate(importer, name string) (path string, ok bool) {
	return firstFile(l.places(importer, name), clifEndings...)
}

// firstFile returns the first of the places that is a file, with one of the endings.
// Only if none is does it try the other spellings of their paths.
func firstFile(places []place, endings ...string) (path string, ok bool) {
	asWritten := func(path string) []string { return []string{path} }
	for _, spellings := range []func(string) []string{asWritten, otherSpellings} {
		for _, p := range places {
			for _, spelt := range spellings(p.path) {
				for _, ending := range endings {
					path := place{p.dir, spelt + ending}.file()
					if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
						return path, true
					}
				}
			}
		}
	}
	return "", false
}

// otherSpellings returns the names that a file may have on disk though a text says
// path: with accents apart, as macOS stores them, with a space for %20, or with its
// extension in the other case.
func otherSpellings(path string) (paths []string) {
	unescaped, _ := url.PathUnescape(path)
	for _, whole := range []string{path, norm.NFD.String(path), unescaped, norm.NFD.String(unescaped)} {
		extension := filepath.Ext(whole)
		for _, cased := range []string{extension, strings.ToLower(extension), strings.ToUpper(extension)} {
			spelt := strings.TrimSuffix(whole, extension) + cased
			if spelt != "" && spelt != path && !slices.Contains(paths, spelt) {
				paths = append(paths, spelt)
			}
		}
	}
	return paths
}

// suggest ends the message about a missing import with the nearest name that exists.
func (c *closure) suggest(importer *file, name string) string {
	const longest = 500
	if len(name) > longest {
		return ""
	}
	stem := func(path string) string {
		path = path[strings.LastIndexAny(path, `/\`)+1:]
		return strings.ToLower(strings.TrimSuffix(path, filepath.Ext(path)))
	}
	wanted, own := stem(name), filepath.Clean(importer.path)
	best, least := "", 0
	consider := func(kind, path string) {
		candidate := stem(path[max(0, len(path)-longest):])
		if best != "" && max(len(wanted)-len(candidate), len(candidate)-len(wanted)) >= least {
			return
		}
		if d := spelling.Distance(wanted, candidate); best == "" || d < least {
			best, least = fmt.Sprintf("%s is %q", kind, path), d
			if kind == "file" && !strings.Contains(name, "://") {
				best += pathFrom(importer.path, path)
			}
		}
	}
	if path, ok := fileAbove(importer.path, name, clifEndings...); ok {
		consider("file", path)
	}
	for _, dir := range c.neighbourhood(importer, name) {
		for _, path := range c.loader.listing(dir) {
			if path != own {
				consider("file", path)
			}
		}
		if best != "" && least == 0 {
			break
		}
	}
	for _, title := range slices.Sorted(maps.Keys(c.byTitle)) {
		if len(importer.titles) > 1 || len(c.ownTitles(importer, title)) == 0 {
			consider("title", title)
		}
	}
	advice := ""
	switch {
	case len(name) > 2 && name[1] == ':' && (name[2] == '\\' || name[2] == '/'):
		advice = "; write the path from the importing file's folder, or map its start to a folder with --import-map"
	case strings.Contains(name, "://") && (best == "" || least > len(wanted)/3) &&
		!c.loader.hasFolder(importer.path, name):
		advice = "; imports are never fetched, so map the IRI to a folder with --import-map"
	case best == "":
		advice = "; it is neither a path from this file's folder nor the title of a text that was read"
	}
	if best == "" {
		return advice
	}
	return "; the nearest " + best + advice
}

// fileAbove looks for a missing import in the importer's folder and those above it: by its
// whole path, which some tools take from the root of the collection, and else by its last part.
func fileAbove(importer, name string, endings ...string) (path string, ok bool) {
	name = strings.ReplaceAll(name, `\`, "/")
	for _, rest := range []string{name, name[strings.LastIndexByte(name, '/')+1:]} {
		if path, ok := firstFile(upwards(filepath.Dir(importer), rest), endings...); ok && path != filepath.Clean(importer) {
			return path, true
		}
		// An IRI has its folders for a reason, and a collection has many files of one name.
		if strings.Contains(name, "://") {
			break
		}
	}
	return "", false
}

// pathFrom says what the importer must write to import the file at path, if that differs from path.
func pathFrom(importer, path string) string {
	way, err := filepath.Rel(filepath.Dir(importer), path)
	if err != nil || way == path {
		return ""
	}
	return fmt.Sprintf(", which from this file is %q", filepath.ToSlash(way))
}

// hasFolder reports whether the import names a folder, and that folder is there.
func (l *Loader) hasFolder(importer, name string) bool {
	return slices.ContainsFunc(l.places(importer, name), func(p place) bool {
		info, err := os.Stat(filepath.Dir(p.file()))
		return err == nil && info.IsDir() && filepath.Dir(p.path) != "."
	})
}

// neighbourhood lists the folders to search for a missing import: the deepest on
// its path that exists, the importer's own, and the root of the importer's
// collection if its title shows where that is.
func (c *closure) neighbourhood(importer *file, name string) []string {
	deepest, most := "", 0
	for _, p := range c.loader.places(importer.path, name) {
		dir := p.dir
		for depth, part := range strings.Split(p.path, "/") {
			dir = filepath.Join(dir, part)
			if info, err := os.Stat(dir); err != nil || !info.IsDir() {
				break
			}
			if depth+1 > most {
				deepest, most = dir, depth+1
			}
		}
	}
	dirs := []string{deepest, filepath.Dir(importer.path)}
	if len(importer.titles) > 0 {
		for _, p := range c.loader.places(importer.path, importer.titles[0].Name) {
			folder := filepath.Join(p.dir, filepath.Dir(p.path))
			if info, err := os.Stat(folder); err == nil && info.IsDir() && filepath.Dir(p.path) != "." {
				dirs = append(dirs, p.dir)
				break
			}
		}
	}
	return slices.Compact(slices.DeleteFunc(dirs, func(dir string) bool { return dir == "" }))
}

func (l *Loader) listing(dir string) []string {
	l.mutex.Lock()
	paths, ok := l.listings[dir]
	l.mutex.Unlock()
	if ok {
		return paths
	}
	paths = filesUnder(dir)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.listings == nil {
		l.listings = map[string][]string{}
	}
	l.listings[dir] = paths
	return paths
}

// filesUnder lists CLIF files. It gives up in a folder that is too large to be one collection.
func filesUnder(dir string) (paths []string) {
	budget := 5000
	// A folder that cannot be read only costs a suggestion.
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if budget--; budget < 0 {
			return fs.SkipAll
		}
		if err != nil || entry.IsDir() && path != dir && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		if !entry.IsDir() && notationByName(path) == CLIF {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}
