#!/bin/sh
# Remakes the lexer and parser from the grammar.
set -eu
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
npx --yes antlr4ng-cli@2.0.0 -Dlanguage=Go -package grammar -no-listener -Werror -o "$out" LADR.g4
# ANTLR ends each rule with an unreachable goto, which go vet rejects. Its purpose
# is to use the label, and every rule of this grammar does that anyway.
for file in ladr_lexer.go ladr_parser.go; do
	sed '/goto errorExit \/\/ Trick/d' "$out/$file" | gofmt >"$file"
done
