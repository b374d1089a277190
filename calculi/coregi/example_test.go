package coregi_test

import (
	"context"
	"fmt"
	"log"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

// A binary method dispatches on both objects: a coin and a token meet in the implementation for Coin.
func Example() {
	const text = `
		class Coin { int worth; }
		class Token extends Coin { }
		interface Swaps { boolean swaps(This other); }
		implementation Swaps [Coin] { boolean swaps(Coin other) { return this.worth == other.worth; } }
		implementation Swaps [Token] { boolean swaps(Token other) { return true; } }
		new Token(5).swaps(new Coin(2))`

	program, problems := calculi.Check(coregi.New(), diag.NewSource("coins.coregi", text))
	if program == nil {
		log.Fatal(problems)
	}
	for step, err := range program.Steps(context.Background()) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Rule, step.After)
		if step.Detail != "" {
			fmt.Println(" ", step.Detail)
		}
	}
	// Output:
	// DYN-INVOKE-IFACE new Token(5).worth == new Coin(2).worth
	//   runs (implementation Swaps [Coin]).swaps, by DYN-MDEF-IFACE
	// DYN-FIELD 5 == new Coin(2).worth
	// DYN-FIELD 5 == 2
	// DYN-Op false
}
