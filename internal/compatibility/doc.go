// Package compatibility has only tests. They build each release from the repository's
// history, and check that its flags, JSON fields, exported names and saved files
// still work with the code as it is now.
package compatibility
