// Client parses, checks, steps and runs a core program through the public API alone.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/diag"
)

const text = `
package App {
  interface 1 { }
  version 1 {
    class Box extends Object {
      Object item;
      Box(Object item) { super(); this.item = item; }
      Object open() { return this.item; }
    }
  }
}
new Box(new Object()).open() in version 1 of package App`

func main() {
	file, problems := core.New().Parse(diag.NewSource("box.batak", text))
	if file == nil {
		log.Fatal(problems)
	}
	program, problems := file.Check()
	if program == nil {
		log.Fatal(problems)
	}
	for step, err := range program.Steps(context.Background()) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Rule, step.After)
	}
	value, err := program.Run(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("value", value)
}
