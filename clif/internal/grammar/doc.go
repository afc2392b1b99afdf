// Package grammar is the lexers and parsers that ANTLR generates from CLIF.g4 and SUOKIF.g4.
// To remake them, run go generate, which needs Node.js and Java.
package grammar

//go:generate sh generate.sh
