package coregi_test

import (
	"context"
	"fmt"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

func ExampleTranslate() {
	program, _ := calculi.Check(coregi.New(), diag.NewSource("frame.coregi", `
		class Square { int side; }
		interface Sized { int area(); }
		implementation Sized [Square] { int area() { return this.side * this.side; } }
		class Frame { Sized content; }
		new Frame(new Square(3))`))
	translation, _ := coregi.Translate(program)
	wrapped, _ := translation.Program().Run(context.Background())
	erased, _ := translation.Run(context.Background())
	fmt.Println(wrapped)
	fmt.Println(erased)
	// Output:
	// new Frame(new Wrap^Sized(new Square(3)))
	// new Frame(new Square(3))
}
