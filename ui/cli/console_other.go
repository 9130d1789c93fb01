//go:build !windows

package cli

// leaveOwnConsole has nothing to do: only Windows opens a console for a program.
func leaveOwnConsole() {}
