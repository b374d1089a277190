package core_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/diag"
)

const boxes = `
package Boxes {
  interface 1 { Box <: Object { new :: (Object) -> Box; open :: () -> Object; } }
  version 1 {
    class Box extends Object {
      Object item;
      Box(Object item) { super(); this.item = item; }
      Object open() { return this.item; }
    }
  }
}
package App imports Boxes { interface 1 { } version 1 { } }

(Object) new [1]Boxes.Box(new Object()).open() in version 1 of package App`

func checkedBoxes() calculi.Program {
	program, problems := calculi.Check(core.New(), diag.NewSource("boxes.batak", boxes))
	if program == nil {
		log.Fatal(problems)
	}
	return program
}

func Example() {
	program, problems := calculi.Check(core.New(), diag.NewSource("boxes.batak", boxes))
	if program == nil {
		log.Fatal(problems)
	}
	fmt.Println(program.Run(context.Background()))
	// Output: new Object() <nil>
}

func Example_steps() {
	for step, err := range checkedBoxes().Steps(context.Background()) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Congruences, step.Rule, step.Before.String()[step.Redex.Start:step.Redex.End])
	}
	// Output:
	// [Exp-Red E-Cast] E-InvkNewD new [1]Boxes.Box(new Object()).open()
	// [Exp-Red E-Cast] E-ProjNewS new [1]Boxes.Box(new Object()).item
	// [Exp-Red] E-CastNew (Object) new Object()
}

func Example_derive() {
	var show func(d *calculi.Derivation, depth int)
	show = func(d *calculi.Derivation, depth int) {
		fmt.Println(strings.Repeat("  ", depth) + d.Rule)
		for _, premise := range d.Premises {
			show(premise, depth+1)
		}
	}
	derivation, err := checkedBoxes().Derive()
	if err != nil {
		log.Fatal(err)
	}
	show(derivation, 0)
	// Output:
	// Exp-Typ
	//   T-UCast
	//     T-InvkD
	//       T-NewD
	//         ifields
	//         T-NewS
	//       imtype
	//     subtype
}
