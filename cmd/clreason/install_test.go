package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// installation commits the working tree to a new repository, and installs from a clone of that in both ways.
const installation = `
git init -q --bare origin.git
commit=(git --git-dir=origin.git --work-tree="$ROOT" -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false)
"${commit[@]}" add -A
"${commit[@]}" commit -qm 'The working tree'
"${commit[@]}" tag v0.3.1
git clone -q "file://$PWD/origin.git" clone
cd clone
GOBIN=$OLDPWD/installed GOFLAGS=-trimpath CGO_ENABLED=0 go install ./cmd/clreason
.ci/release "$(go env GOOS)/$(go env GOARCH)"
cd ..
mkdir released
tar -xzf clone/dist/*.tar.gz --strip-components=1 -C released
grep -q spf13/cobra released/THIRD-PARTY.txt
rm -rf clone
`

func TestInstalledBinariesWorkOutsideTheCheckout(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("skipped: this test builds twice, with a Unix shell")
	}
	testenv.Program(t, "git")
	dir, elsewhere := t.TempDir(), t.TempDir()
	install := exec.CommandContext(t.Context(), testenv.Program(t, "bash"), "-euc", installation)
	install.Dir, install.Env = dir, append(os.Environ(), "ROOT="+testenv.Root(t))
	if output, err := install.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	writeFile(t, filepath.Join(elsewhere, "mine.clif"), "(cl:imports cats) (Cat tom)")
	writeFile(t, filepath.Join(elsewhere, "cats.clif"), "(forall (x) (if (Cat x) (Animal x)))")
	for _, way := range []string{"installed", "released"} {
		for want, args := range map[string][]string{
			`^consistent \(2 axioms`: {"check", "mine.clif", "--html", "mine.html"},
			`^clreason v0\.3\.1 `:    {"--version"},
			`From 1, \(Animal tom\)`: {"prove", "mine.clif", "--goal", "(Animal tom)", "--explain"},
			`Animal\n└─ Cat`:         {"taxonomy", "mine.clif", "--html", "classes.html"},
			`"hoverProvider":true`:   {"lsp"},
			`^equivalent`:            {"compare", "mine.clif", "mine.clif", "--html", "changes.html"},
			`^3 models of 2`:         {"models", "mine.clif", "--size", "2", "--count"},
			`owl:Class`:              {"convert", "cats.clif", "--to", "owl"},
		} {
			command := exec.CommandContext(t.Context(), filepath.Join(dir, way, "clreason"), args...)
			command.Dir, command.Env, command.Stdin = elsewhere, []string{}, strings.NewReader(editorSession())
			if output, err := command.CombinedOutput(); err != nil || !regexp.MustCompile(want).Match(output) {
				t.Errorf("the %s binary, with %v: %v\n%s", way, args, err, output)
			}
		}
	}
}

// editorSession is the least that an editor says to a language server.
func editorSession() (stream string) {
	for _, message := range []string{
		`"id":1,"method":"initialize","params":{"processId":null,"rootUri":null,"capabilities":{}}`,
		`"id":2,"method":"shutdown"`,
		`"method":"exit"`,
	} {
		body := `{"jsonrpc":"2.0",` + message + `}`
		stream += fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	return stream
}

func TestAScriptGetsAllItsAnswersFromTheLanguageServer(t *testing.T) {
	command := exec.CommandContext(t.Context(), "clreason", "lsp")
	command.Stdin = strings.NewReader(editorSession())
	output, err := command.Output()
	if err != nil || !regexp.MustCompile(`(?s)"id":1,"result":\{.*"id":2,"result":null`).Match(output) {
		t.Errorf("got %v and %s", err, output)
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, command := range rootCommand(newSession()).Commands() {
		if !regexp.MustCompile(`(?m)^  clreason ` + command.Name() + ` `).MatchString(command.Example) {
			t.Errorf("the help of %s has no example", command.Name())
		}
	}
}
