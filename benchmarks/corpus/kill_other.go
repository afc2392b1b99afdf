//go:build !unix

package main

import "os/exec"

// killWithChildren needs process groups. Without them only the process itself is killed.
func killWithChildren(*exec.Cmd) {}
