#!/bin/sh
# Remakes the lexer from the grammar.
set -eu
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npx --yes antlr4ng-cli@2.0.0 -Dlanguage=Go -package grammar -no-listener -Werror -o "$out" OWL.g4
gofmt "$out/owl_lexer.go" >owl_lexer.go
