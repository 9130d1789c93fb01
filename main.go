// Orthopack shows step by step how boxes are packed into containers, and finds
// good packings. Without a command it opens its window; see orthopack --help.
package main

import (
	"os"

	"orthopack/ui"
	"orthopack/ui/cli"
)

func main() {
	window := func(launch cli.Launch) error { return ui.Run(ui.Launch(launch)) }
	os.Exit(cli.Run(os.Args[1:], window))
}
