package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/clreason/clreason/internal/testenv"
)

// onTerminal starts a command on a new pseudo-terminal, and returns the user's end.
func onTerminal(t *testing.T, command *exec.Cmd) *os.File {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	must(err)
	user := os.NewFile(uintptr(fd), "terminal")
	t.Cleanup(func() { must(user.Close()) })
	must(unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetUint32(fd, unix.TIOCGPTN)
	must(err)
	device, err := os.OpenFile("/dev/pts/"+strconv.Itoa(int(number)), os.O_RDWR|unix.O_NOCTTY, 0)
	must(err)
	command.Stdin, command.Stdout, command.Stderr = device, device, device
	command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(command.Start())
	must(device.Close())
	must(user.SetDeadline(time.Now().Add(time.Minute)))
	return user
}

func TestPrompt(t *testing.T) {
	program := filepath.Join(t.TempDir(), "p.rho")
	if err := os.WriteFile(program, []byte("loop := loop."), 0o666); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "clreason", "run", program, "--timeout", "0")
	command.Env = append(os.Environ(), "NO_COLOR=1", "TERM=xterm")
	user := onTerminal(t, command)

	const up, prompt, question = "\x1b[A", "?- ", "Enter stop "
	var screen string
	for _, step := range [][]string{
		{"", prompt},
		{"id :: (a, b) ==> (s_X, s_)\r", "s_X = eps", question},
		{";", "s_X = a ", question},
		{"\r", prompt},
		{up + "\r", "s_X = eps", question},
		{"a", "s_X = (a, b)", "3 answers, complete", prompt},
		{"lop :: a ==> s_\r", "the nearest is loop", prompt},
		{"loop :: a ==> s_\r", "Ctrl-C stops"},
		{ctrlC, "interrupted", prompt},
		{"junk(" + ctrlC + "i_X is 6 * 7\r", "i_X = 42", prompt},
		{"\x04"},
	} {
		if _, err := user.WriteString(step[0]); err != nil {
			t.Fatal(err)
		}
		for _, want := range step[1:] {
			for !strings.Contains(screen, want) {
				var buffer [1024]byte
				n, err := user.Read(buffer[:])
				if err != nil {
					t.Fatalf("after %q, got %q and %v, want %q", step[0], screen, err, want)
				}
				screen += string(buffer[:n])
			}
			_, screen, _ = strings.Cut(screen, want)
		}
	}
	if err := command.Wait(); err != nil {
		t.Error(err)
	}
}

func TestProgressSaysWhatWasReached(t *testing.T) {
	testenv.Slow(t)
	dir := folderWith(t, map[string]string{"hard.clif": endless})
	command := exec.CommandContext(t.Context(), "clreason", "check", filepath.Join(dir, "hard.clif"), "--timeout", "1m")
	command.Env = append(os.Environ(), "NO_COLOR=1", "TERM=xterm")
	user := onTerminal(t, command)
	defer func() { _, _ = user.WriteString(ctrlC); _ = command.Wait() }() // It ends as unknown.
	for screen := ""; !strings.Contains(screen, "clauses") || !strings.Contains(screen, "trying size"); {
		var buffer [1024]byte
		n, err := user.Read(buffer[:])
		if screen += string(buffer[:n]); err != nil {
			t.Fatalf("got %q and %v", screen, err)
		}
	}
}
