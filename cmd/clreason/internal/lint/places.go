package lint

// The rules on titles and imports. The loader itself reports an import that is missing.

import (
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/source"
)

var misplacedTitle = rule{
	code: "misplaced-title", title: "A title does not lead to its file",
	advice: "An import of the title will not find this text. Rename the file or the title.",
	file:   (*pass).misplacedTitle,
}

// misplacedTitle judges a file's only title, if that is an IRI or a file's name.
func (p *pass) misplacedTitle() {
	own, err := os.Stat(p.Text.File)
	if len(p.titles) != 1 || err != nil || !own.Mode().IsRegular() {
		return
	}
	title := p.titles[0]
	if found, ok := p.loader.Locate(p.Text.File, title.Name); ok {
		if other, err := os.Stat(found); err == nil && !os.SameFile(own, other) {
			p.report(title.Position,
				"this title is the place of another file, %s, which an import of it would read: change it to this file's place",
				found)
		}
		return
	}
	// As in an import, a backslash counts as a slash.
	slashed := strings.ReplaceAll(title.Name, `\`, "/")
	iri, err := url.Parse(slashed)
	if err != nil || strings.Trim(iri.Path, "/") == "" || iri.Host == "" && !hasExtension(title.Name) {
		return
	}
	name, folder := filepath.Base(p.Text.File), title.Name[:strings.LastIndexByte(slashed, '/')+1]
	if stem(path.Base(iri.Path)) != stem(name) {
		p.report(title.Position,
			"this title ends in %s, but the file is %s, so an import of the title will not find it: rename one of them",
			source.Show(path.Base(iri.Path)), source.Show(name))
		return
	}
	// The folder is wrong only if the file's imports show how IRIs map to folders here.
	for _, i := range p.imports {
		if other, err := url.Parse(i.Name); err != nil || other.Host != iri.Host {
			continue
		}
		if _, ok := p.loader.Locate(p.Text.File, i.Name); ok {
			p.report(title.Position,
				"this title puts the file in %q, where an import will not find it: the file is in the folder %s",
				folder, source.Show(filepath.Base(filepath.Dir(source.Absolute(p.Text.File)))))
			return
		}
	}
}

func hasExtension(name string) bool { return stem(name) != name }

func stem(name string) string {
	if imports.CLIF.Claims(name) {
		return strings.TrimSuffix(name, path.Ext(name))
	}
	return name
}

var brokenImport = rule{
	code: "broken-import", title: "An import leads to an error",
	advice: "Correct the error in the file that the message names.",
	file:   (*pass).brokenImports,
}

// brokenImports reports each import that leads to an error which the run would not show otherwise.
func (p *pass) brokenImports() {
	if len(p.faults) == 0 {
		return
	}
	members := map[*clif.Text]member{}
	for _, m := range p.members {
		members[m.Text] = m
	}
	seen := map[*clif.Text]bool{}
	for _, i := range p.imports {
		for queue := []*clif.Text{p.Targets[i]}; len(queue) > 0; queue = queue[1:] {
			m, found := members[queue[0]]
			if !found || seen[m.Text] || !m.Imported || p.named[source.Absolute(m.Text.File)] {
				continue
			}
			seen[m.Text] = true
			if fault, broken := p.faults[m.Text.File]; broken {
				p.report(i.Position, "this import leads to an error at %s: %s", fault.Position, fault.Message)
			}
			for _, next := range m.imports {
				queue = append(queue, m.Targets[next])
			}
		}
	}
}
