// Package output is the one way to write a file that a flag names. It refuses to
// overwrite an input, another output, or anything but an earlier output of the same kind.
package output

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// A Format is a kind of output.
type Format struct {
	// Name completes "that file is not".
	Name string
	// Recognise reports whether a file that is there may be replaced, by its path and its first bytes.
	Recognise func(path string, start []byte) bool
	// Dash lets the path - stand for standard output.
	Dash bool
}

// A Guard knows the inputs and the outputs of one command.
type Guard struct {
	// Stdout and Stderr take what is written to those streams under a name, such as /dev/stdout.
	Stdout, Stderr io.Writer
	files          []*File
	inputs         []string
}

// A File is the value of a flag that names an output. If the flag is not given, Write does nothing.
type File struct {
	// Path is "" if the flag was not given.
	Path string
	// Alternative, unless nil, may have the same path, since only one of the two is written.
	Alternative *File

	guard  *Guard
	flag   string
	format Format
}

// File returns the value for the flag with that name.
func (g *Guard) File(flag string, format Format) *File {
	f := &File{guard: g, flag: flag, format: format}
	g.files = append(g.files, f)
	return f
}

// Protect adds inputs, and returns an error if an output would overwrite one. A command
// calls it with the files that it names before any work, and with their imports once it knows them.
func (g *Guard) Protect(inputs ...string) error {
	g.inputs = append(g.inputs, inputs...)
	for _, f := range g.files {
		if err := f.check(); err != nil {
			return err
		}
	}
	return nil
}

// Set takes the flag's path.
func (f *File) Set(path string) error {
	switch f.Path = path; {
	case path == "-" && f.format.Dash:
	case path == "" || path == "-" || isFolder(path):
		if f.format.Dash {
			return errors.New("name a file, or - for standard output")
		}
		return errors.New("name a file")
	case !isFolder(filepath.Dir(path)):
		return fmt.Errorf("there is no folder %s", filepath.Dir(path))
	}
	return nil
}

func (f *File) String() string { return f.Path }

// Type names the value in a command's help.
func (f *File) Type() string { return "FILE" }

// IsFile reports whether the flag was given, and with another path than -.
func (f *File) IsFile() bool { return f.Path != "" && f.Path != "-" }

func (f *File) check() error {
	if !f.IsFile() {
		return nil
	}
	info, err := os.Stat(f.Path)
	if err == nil && !info.Mode().IsRegular() {
		return nil // A device or a pipe loses nothing.
	}
	same := func(path string) bool { return path != "" && path != "-" && SameFile(path, f.Path) }
	if slices.ContainsFunc(f.guard.inputs, same) {
		return fmt.Errorf("%s is an input, and would be overwritten by --%s", f.Path, f.flag)
	}
	appends := f.stream() != nil || isDescriptor(f.Path)
	for _, other := range f.guard.files {
		if other != f && other != f.Alternative && other.Alternative != f && !appends && same(other.Path) {
			return fmt.Errorf("--%s needs a file of its own: --%s names the same", f.flag, other.flag)
		}
	}
	if err == nil && info.Size() > 0 && !appends && !f.format.Recognise(f.Path, startOf(f.Path)) {
		return fmt.Errorf("%s is not %s, and would be overwritten by --%s", f.Path, f.format.Name, f.flag)
	}
	return nil
}

// Write gives the file the contents that fill writes, whole or not at all.
// Standard output and other open files are added to. Waiting for the reader of a pipe ends with ctx.
func (f *File) Write(ctx context.Context, fill func(io.Writer) error) error {
	if f.Path == "" {
		return nil
	}
	if err := f.check(); err != nil {
		return err
	}
	if stream := f.stream(); stream != nil {
		return fill(stream)
	}
	return write(ctx, f.Path, fill)
}

// WriteText is Write for a text that is at hand.
func (f *File) WriteText(ctx context.Context, text string) error {
	return f.Write(ctx, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// stream returns the standard stream that the path leads to, or nil.
func (f *File) stream() io.Writer {
	switch {
	case f.Path == "-" || leadsTo(f.Path, os.Stdout):
		return f.guard.Stdout
	case leadsTo(f.Path, os.Stderr):
		return f.guard.Stderr
	}
	return nil
}
