package lsp

// This file works out the edits of a rename. They are untrusted: rename_check.go reads
// the edited files again, and the rename is refused unless only the name has changed.

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

func (v view) prepareRename(ctx context.Context, p *protocol.PrepareRenameParams) (*protocol.Range, error) {
	c, o, err := v.occurrenceAt(ctx, p.Position)
	if err == nil {
		err = v.renamable(c, o)
	}
	if err != nil {
		return nil, err
	}
	return new(v.text.rangeOf(o.span)), nil
}

func (a *analysis) renamable(c *closure, o *occurrence) error {
	// A variable cannot be in a sentence that an error hides.
	if fault := firstError(c.diagnostics); fault != nil && (o == nil || !o.isLocal()) {
		return refusal(
			"%s",
			a.shorten("mend the error at "+fault.Position.String()+" first, since it may hide a use of the name"),
		)
	}
	switch {
	case o == nil:
		return refusal("there is no name or variable here")
	case o.term.Kind() == term.KindSymbol:
		return refusal("%s is built in", source.Show(o.written()))
	case a.program != nil && !o.isLocal() && !slices.ContainsFunc(occurrencesOf(*o, c.files...), occurrence.isDefinition):
		return refusal("no rule defines %s, so it comes from the program's input", source.Show(o.written()))
	}
	return nil
}

// A renaming is a change of one name or variable.
type renaming struct {
	// from is the occurrence under the cursor, which is to be written as spelt.
	from  occurrence
	spelt string
	to    *term.Term
}

func (v view) rename(ctx context.Context, p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	own, o, err := v.afresh(ctx, p.Position)
	if err == nil {
		err = own.renamable(own.closure, o)
	}
	if err != nil {
		return nil, err
	}
	r := renaming{from: *o, spelt: strings.TrimSpace(p.NewName)}
	if r.to, err = r.readNewName(ctx, own.analysis); err != nil {
		return nil, err
	}
	relatives, others := []relative{own}, []relative(nil)
	if !o.isLocal() {
		// Any file may be the one that imports both this name and the new one. Files of SUO-KIF import nothing.
		relatives, others, err = v.relatives(ctx, own, o.term, func(t *text) bool {
			return !imports.KIF.Claims(t.path) || mayMention(t, o.term.Text()) || mayMention(t, r.to.Text())
		})
		if err != nil {
			return nil, err
		}
	}
	var changes []change
	for _, f := range filesOf(relatives) {
		c := change{text: f.text}
		for _, each := range occurrencesOf(*o, f) {
			if each.file() == f {
				c.edits = append(c.edits, edit{each.span, r.spelling(each)})
			}
		}
		if len(c.edits) == 0 {
			continue
		}
		if err := v.editable(f); err != nil {
			return nil, err
		}
		changes = append(changes, c)
	}
	if err := r.check(ctx, relatives, changes); err != nil {
		return nil, err
	}
	if err := v.unchanged(changes); err != nil {
		return nil, err
	}
	v.warnOfNeighbours(o.term, changes, others)
	return v.workspaceEdit(changes...), nil
}

// warnOfNeighbours tells of files that keep the old name beside one that loses it. No import joins
// them, but their user may name them together, as BFO's files are.
func (v view) warnOfNeighbours(name *term.Term, changes []change, others []relative) {
	var kept []string
	for _, other := range others {
		f := other.files[0]
		isBeside := func(c change) bool { return filepath.Dir(c.text.identity) == filepath.Dir(f.identity) }
		if v.program == nil && slices.ContainsFunc(changes, isBeside) && f.has(name) {
			kept = append(kept, v.shorten(f.path))
		}
	}
	if len(kept) > 0 {
		v.server.tell(
			protocol.MessageTypeWarning,
			"%s stays as it is in %s of the same folder, such as %s, since no import joins the files. "+
				"If they are one theory, undo this, and start the server with --axioms for their folder.",
			source.Show(name.Text()),
			spelling.Count(len(kept), "file"),
			kept[0],
		)
	}
}

// readNewName returns what the reader makes of the new spelling, where the cursor is.
func (r renaming) readNewName(ctx context.Context, a *analysis) (*term.Term, error) {
	edited := a.text.edited(edit{r.from.span, r.spelt})
	c, err := a.snapshot.with(edited).analyse(edited).read(ctx)
	if err != nil {
		return nil, err
	}
	shown := source.Show(r.spelt)
	o, found := c.files[0].index().at(r.from.start)
	switch length := len(edited.content()) - len(a.text.content()) + r.from.end - r.from.start; {
	case !found || o.span != span{r.from.start, r.from.start + length}:
		quoted := a.language.spell(r.spelt)
		if quoted != r.spelt && r.spelt != "" && (!r.from.isLocal() || a.language.id == "clif") {
			return nil, refusal("%s needs quotes to be a name: write %s", shown, quoted)
		}
		return nil, refusal("%s cannot be a name here", shown)
	case o.term.Kind() == term.KindSymbol:
		return nil, refusal("%s is built in", shown)
	case o.isLocal() && !r.from.isLocal():
		return nil, refusal("%s would be a variable here", shown)
	case o.term.IsSequence() != r.from.term.IsSequence(),
		a.language.id == "rho" && o.isLocal() && r.spelt[:2] != r.from.written()[:2]:
		return nil, refusal("%s would stand for another kind of thing than %s", shown, source.Show(r.from.written()))
	default:
		return o.term, nil
	}
}

// spelling returns the new name for an occurrence, with the prefix that it has if that still fits.
func (r renaming) spelling(o occurrence) string {
	written, name := o.written(), o.term.Text()
	if o.isLocal() || written == r.from.written() && o.file().language == r.from.file().language {
		return r.spelt
	}
	if o.term.IsSequence() {
		return r.to.Text()
	}
	if prefix, rest, ok := strings.Cut(written, ":"); ok && written != name && strings.HasSuffix(name, rest) {
		local, fits := strings.CutPrefix(r.to.Text(), strings.TrimSuffix(name, rest))
		if fits && o.file().language.spell(prefix+":"+local) == prefix+":"+local {
			return prefix + ":" + local
		}
	}
	return o.file().language.spell(r.to.Text())
}

// editable says why a file that has the name must not be changed, if it must not.
func (v view) editable(f *file) error {
	name := v.shorten(f.path)
	if info, err := os.Stat(f.identity); err == nil && info.Mode().Perm()&0o222 == 0 {
		return refusal("the name is in %s, which is read-only", name)
	}
	switch {
	case !within(v.folders(), f.identity):
		return refusal("the name is in %s, which is outside the workspace, where other files may use it", name)
	case f.version == nil && !f.isUTF8():
		return refusal("the name is in %s, which is not in UTF-8: open it first", name)
	}
	return nil
}

// A change is the edits to one file, in order.
type change struct {
	text  *text
	edits []edit
}

// unchanged fails if a file has been edited since the request came. Not every editor would notice.
func (v view) unchanged(changes []change) error {
	v.server.mutex.Lock()
	defer v.server.mutex.Unlock()
	for _, c := range changes {
		for _, d := range v.server.documents {
			if d.text.identity == c.text.identity && !slices.Equal(d.text.data, c.text.data) {
				return errOutdated()
			}
		}
	}
	return nil
}

func (v view) workspaceEdit(changes ...change) *protocol.WorkspaceEdit {
	whole := new(protocol.WorkspaceEdit)
	for _, c := range changes {
		versioned := &protocol.TextDocumentEdit{}
		versioned.TextDocument.URI, versioned.TextDocument.Version = c.text.uri, c.text.version
		var edits []protocol.TextEdit
		for _, e := range c.edits {
			edits = append(edits, c.text.textEdit(e))
			versioned.Edits = append(versioned.Edits, new(c.text.textEdit(e)))
		}
		if v.server.client.checksVersions {
			whole.DocumentChanges = append(whole.DocumentChanges, versioned)
			continue
		}
		if whole.Changes == nil {
			whole.Changes = map[uri.URI][]protocol.TextEdit{}
		}
		whole.Changes[c.text.uri] = edits
	}
	return whole
}
