package scaffold

import "github.com/batak-lang/batak/manifest"

// A template is the first files of a project in one language, by their paths.
type template struct{ program, library map[string]string }

// templateOf has a case for each language that lang.New has.
func templateOf(language manifest.Language) (template, bool) {
	switch language {
	case manifest.Batak:
		return template{
			program: map[string]string{"src/Main.batak": batakMain},
			library: map[string]string{"src/Greeter.batak": batakLibrary, "tests/GreeterTest.batak": batakTest},
		}, true
	case manifest.Core:
		return template{
			program: map[string]string{"src/main.batak": coreLibrary + coreExpression},
			library: map[string]string{"src/pair.batak": coreLibrary},
		}, true
	case manifest.FEJ:
		return template{
			program: map[string]string{"src/main.fej": fejLibrary + fejExpression},
			library: map[string]string{"src/person.fej": fejLibrary},
		}, true
	case manifest.FSJ:
		return template{
			program: map[string]string{"src/main.fsj": fsjLibrary + fsjExpression},
			library: map[string]string{"src/greeter.fsj": fsjLibrary},
		}, true
	case manifest.CoreGI:
		return template{
			program: map[string]string{"src/main.coregi": coregiLibrary + coregiExpression},
			library: map[string]string{"src/person.coregi": coregiLibrary},
		}, true
	}
	return template{}, false
}

const batakMain = `public class Main {
    public static void main(String[] args) {
        System.out.println("Hello, world!");
    }
}
`

const batakLibrary = `/** Other packages can use whatever is public. */
public class Greeter {
    public static String greet(String name) {
        return "Hello, " + name + "!";
    }
}
`

const batakTest = `class GreeterTest {
    static void testGreetsByName() {
        assert Greeter.greet("world").equals("Hello, world!");
    }
}
`

const coreLibrary = `// Other packages can use whatever the interface lists. Its number is this package's major.
interface 1 {
  Pair <: Object { new :: (Object, Object) -> Pair; swap :: () -> Pair; }
}

class Pair extends Object {
  Object first;
  Object second;
  Pair(Object first, Object second) { super(); this.first = first; this.second = second; }
  Pair swap() { return new Pair(this.second, this.first); }
}
`

const coreExpression = `
new Pair(new Object(), new Pair(new Object(), new Object())).swap()
`

const fejLibrary = `class Person { String name; }

// An expander adds members to a class from outside.
expander Polite of Person {
  String greet() { return "Hello, " + this.name + "!"; }
}
`

const fejExpression = `
(new Person("world") with Polite).greet()
`

const fsjLibrary = `class Greeter {
  String greeting;
  String greet(String name) { return this.greeting + ", " + name + "!"; }
}
`

const fsjExpression = `
// A call on a pool goes to its first available member.
service first = new Greeter("Good day") unavailable;
service second = new Greeter("Hello");

(lookup Greeter).greet("world")
`

const coregiLibrary = `class Person { String name; }

interface Polite { String greet(); }

// An implementation gives a class an interface from outside.
implementation Polite [Person] {
  String greet() { return "Hello, " + this.name + "!"; }
}
`

const coregiExpression = `
new Person("world").greet()
`
