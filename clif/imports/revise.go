package imports

// This file carries what a loader has parsed over to the next state of the files, for an editor.

import (
	"bytes"
	"maps"
	"reflect"
)

// Revise returns a loader with the same settings, which gets the contents of each file from read.
// That may be text which has not been saved, though imports are still looked for on disk.
//
// If l came from Revise too, a file whose contents are as they were is not parsed again,
// and the theories of the two loaders share its sentences.
func (l *Loader) Revise(read func(path string) ([]byte, error)) *Loader {
	next := &Loader{source: read, earlier: map[request]*file{}}
	from, to := reflect.ValueOf(l).Elem(), reflect.ValueOf(next).Elem()
	for field := range from.Type().Fields() {
		if field.IsExported() {
			to.FieldByIndex(field.Index).Set(from.FieldByIndex(field.Index))
		}
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	maps.Copy(next.earlier, l.earlier)
	for key, f := range l.files {
		select {
		case <-f.ready:
			next.earlier[key] = f.parsed()
		default:
		}
	}
	return next
}

// reuse reports whether an earlier loader has parsed data for f. If so, f stands for that file.
func (l *Loader) reuse(f *file, data []byte) bool {
	if l.source == nil {
		return false
	}
	old := l.earlier[request{f.path, f.notation}]
	if old == nil || old.slips == nil || old.identity != f.identity || !bytes.Equal(old.data, data) ||
		old.arithmetic != l.Arithmetic || !reflect.DeepEqual(old.tables, l.Tables) ||
		(old.outlines != nil) != l.KeepOutlines {
		f.data = data
		return false
	}
	f.same, f.line = old, old.line
	return true
}

// parsed returns the file that holds the text of f, which must be ready.
func (f *file) parsed() *file {
	if f.same != nil {
		return f.same
	}
	return f
}
