// Bench writes the inputs on which batak is measured.
package main

import (
	"flag"
	"log"
	"strings"
)

func main() {
	dir := flag.String("write", "inputs", "write the inputs into this `folder`")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = strings.Fields(usualInputs)
	}
	for _, name := range names {
		if err := writeInput(*dir, name); err != nil {
			log.Fatal(err)
		}
	}
}
