// Package hook gives package imports the parsers that stop when a context ends,
// which packages clif and kif do not export.
package hook

// Each is set by the package that owns it. Their types cannot be named here, since
// those packages import this one.
var (
	// ParseCLIF is a func(ctx context.Context, file string, src []byte) (*clif.Text, []clif.Diagnostic).
	ParseCLIF any
	// ParseKIF is a func(ctx context.Context, file string, src []byte, test bool) (*kif.Text, []clif.Diagnostic).
	ParseKIF any
)
