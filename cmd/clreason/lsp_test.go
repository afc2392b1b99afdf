package main

import (
	"context"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
)

func TestNeovim(t *testing.T) {
	nvim, root, dir := testenv.Program(t, "nvim"), testenv.Root(t), t.TempDir()
	writeFile(t, filepath.Join(dir, "birds.clif"), "(forall (x) (if (Bird x) (Flies x)))\r\n")
	writeFile(t, filepath.Join(dir, "zoo.clif"), "(cl-imports birds)\n(Flies 🐧) %implied\n(Bird 🐧)\n")

	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, nvim, "--headless", "-n", "-i", "NONE",
		"-u", filepath.Join(root, "editors", "neovim", "clreason.lua"), "-S", filepath.Join(root, "cmd", "clreason", "testdata", "neovim.lua"))
	home := t.TempDir()
	command.Dir = dir
	command.Env = append(command.Environ(), "XDG_CONFIG_HOME="+home, "XDG_CACHE_HOME="+home, "XDG_DATA_HOME="+home, "XDG_STATE_HOME="+home)
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for name, want := range map[string]string{
		"birds.clif": "(forall (x) (if (Bird x) (Soars x)))\r\n",
		"zoo.clif":   "(cl-imports birds)\n(Soars 🐧) %implied\n(Bird 🐧)\n",
	} {
		if got := readFile(t, filepath.Join(dir, name)); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}
