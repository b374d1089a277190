package checker_test

import (
	"fmt"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

// A library is checked once. From then on its interface stands in for it.
func Example() {
	base := checker.Release{ID: checker.ID{Package: "Base", Major: 2}}
	result := checker.New().Check(base, []*diag.Source{diag.NewSource("src/Person.batak", `
public class Person {
    private final int age;
    public Person(int age) { this.age = age; }
    public boolean isAdult() { return age >= 18; }
}`)})
	fmt.Print(result.Interface)

	build := checker.New()
	build.AddInterface(base, diag.NewSource("interface.batak", result.Interface))
	app := checker.Release{ID: checker.ID{Package: "App", Major: 1}, Dependencies: []checker.ID{base.ID}}
	result = build.Check(app, []*diag.Source{diag.NewSource("src/Main.batak", `
class Main {
    boolean allowed = new [2]Base.Person(30).isAdult();
}`)})
	fmt.Println("errors:", result.Diagnostics.HasErrors())

	// Output:
	// // batak interface, format 1
	// interface 2 {
	//   public Person <: Object {
	//     public new :: (int) -> Person;
	//     public isAdult :: () -> boolean;
	//   }
	// }
	// errors: false
}

func ExampleCheckFile() {
	file := checker.CheckFile(diag.NewSource("money.batak", `
package Money {
  version 1 { public class Coin { } }
  version 2 { public class Coin { } }
}
package Shop imports Money {
  version 1 { class Till { [2]Coin coin = new [1]Coin(); } }
}`))
	for _, d := range file.Diagnostics {
		fmt.Println(d.Code, "on line", d.Source.Line(d.Span.Start))
	}
	// Output: version-mismatch on line 7
}
