package job

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/clreason/clreason/clif"
)

// IsFolder reports whether path names a folder.
func IsFolder(path string) bool {
	if path == "-" {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// readWhole reads a file, or standard input for the path -. Its error does not repeat the path.
func readWhole(path string) ([]byte, error) {
	read := func() ([]byte, error) { return os.ReadFile(path) }
	if path == "-" {
		read = func() ([]byte, error) { return io.ReadAll(os.Stdin) }
	}
	data, err := read()
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return data, err
}

// fileName is how a path is shown.
func fileName(path string) string {
	if path == "-" {
		return "<stdin>"
	}
	return path
}

// unreachedFrom returns the files of a theory that are not among the paths or their imports.
func unreachedFrom(theory *clif.Theory, paths []string) map[string]bool {
	unreached := map[string]bool{}
	for _, file := range theory.Files {
		unreached[file] = true
	}
	var reach func(file string)
	reach = func(file string) {
		if unreached[file] {
			delete(unreached, file)
			for _, imported := range theory.Imports[file] {
				reach(imported)
			}
		}
	}
	for _, path := range paths {
		named, _ := os.Stat(path) // nil is the same as no other
		for _, file := range theory.Files {
			if read, _ := os.Stat(file); file == fileName(path) || os.SameFile(named, read) {
				reach(file)
			}
		}
	}
	return unreached
}
