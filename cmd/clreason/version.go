package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// version names the tag or commit that Go stamped into the binary, and what it was built with and for.
func version() string {
	name := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		name = info.Main.Version
	}
	return fmt.Sprintf("%s (%s, %s/%s)", name, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
