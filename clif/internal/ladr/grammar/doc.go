// Package grammar is the lexer and parser that ANTLR generates from LADR.g4.
// To remake them, run go generate, which needs Node.js and Java.
package grammar

//go:generate sh generate.sh
