package fej_test

import (
	"context"
	"fmt"
	"log"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fej"
	"github.com/batak-lang/batak/diag"
)

func Example() {
	const text = `
		class Crate { int mass; }
		expander Packed of Crate {
		  int tare = 4;
		  int gross() { return this.mass + this.tare; }
		}
		(new Crate(10) with Packed).gross()`

	program, problems := calculi.Check(fej.New(), diag.NewSource("crate.fej", text))
	if program == nil {
		log.Fatal(problems)
	}
	for step, err := range program.Steps(context.Background()) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Rule, step.After)
	}
	// Output:
	// E-InvkWith1 (new Crate(10) with Packed).mass + (new Crate(10) with Packed).tare
	// E-ProjWith2 new Crate(10).mass + (new Crate(10) with Packed).tare
	// E-ProjNew 10 + (new Crate(10) with Packed).tare
	// E-ProjWith1 10 + 4
	// E-Op 14
}
