// Batak is the build tool and package manager for Batak Java. Run `batak help` for its commands.
package main

import (
	"os"

	"github.com/batak-lang/batak/cmd/internal/cli"
	"github.com/batak-lang/batak/internal/sys/heap"
)

func main() {
	heap.Tune()
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
