//go:build unix

package main

import (
	"os/exec"
	"syscall"
)

// killWithChildren makes the end of the command's context kill its whole process
// group. E runs each strategy in a child, which would take a core from the next row.
func killWithChildren(command *exec.Cmd) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
}
