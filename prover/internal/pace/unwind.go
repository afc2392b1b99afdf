package pace

// halt is the panic by which Spend unwinds.
type halt struct{}

// Spend is [Pacer.Stop] for work that has no sound result to return early, such as
// a recursion that builds a term. It unwinds to the enclosing [Try].
func (p *Pacer) Spend(work int) {
	if p.Stop(work) {
		panic(halt{})
	}
}

// Try runs f, and reports whether it finished. If not, [Pacer.Spend] left it
// midway, and whatever it was building must not be used.
func Try(f func()) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (halt{}) {
			panic(cause)
		}
	}()
	f()
	return true
}
