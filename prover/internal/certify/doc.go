// Package certify checks the evidence for a verdict. [Model] evaluates the
// sentences of a theory in a finite structure, and [Proof] replays a refutation.
//
// Both assume nothing about the evidence. So that a fault in a search cannot
// hide itself, the package shares only data types with the searches, and has its
// own substitution, comparison and evaluation. docs/evidence.md lists what is
// left to trust.
package certify
