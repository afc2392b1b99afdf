package output

import (
	"io"
	"os"
	"path/filepath"
)

// SameFile reports whether two paths lead to one file, which need not exist yet.
func SameFile(a, b string) bool {
	x, _ := os.Stat(a) // nil, if it is missing, is the same as no other
	y, _ := os.Stat(b)
	if x != nil || y != nil || filepath.Base(a) != filepath.Base(b) {
		return os.SameFile(x, y)
	}
	return filepath.Clean(a) == filepath.Clean(b) || SameFile(filepath.Dir(a), filepath.Dir(b))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func leadsTo(path string, stream *os.File) bool {
	a, _ := os.Stat(path) // nil is the same as no other
	b, _ := stream.Stat()
	return os.SameFile(a, b)
}

// isDescriptor reports whether a path such as /dev/fd/3 names a file that the shell has opened.
func isDescriptor(path string) bool { return SameFile(filepath.Dir(path), "/dev/fd") }

// startOf returns the first bytes of a file. What cannot be read is not recognised.
func startOf(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }() // it is only read
	start, _ := io.ReadAll(io.LimitReader(file, 256))
	return start
}
