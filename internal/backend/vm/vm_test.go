package vm_test

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives"
)

func check(t testing.TB, name, text string) *checker.Program {
	t.Helper()
	file := checker.CheckFile(diag.NewSource(name, text))
	program, err := file.Program()
	if err != nil {
		t.Fatal(err, file.Diagnostics)
	}
	return program
}

func execute(t testing.TB, checked *checker.Program, options vm.Options, args ...string) (status int) {
	t.Helper()
	program, entry := checked.Typed()
	options.Natives = natives.For
	var err error
	if machine := vm.New(program, options); checked.PrintsResult() {
		status, err = machine.RunExpression(t.Context(), entry)
	} else {
		status, err = machine.RunMain(t.Context(), entry, args)
	}
	if err != nil {
		t.Fatal(err)
	}
	return status
}

// run returns both outputs of a program, in the order in which it printed them.
func run(t testing.TB, name, text string, options vm.Options) (output string, status int) {
	t.Helper()
	var out strings.Builder
	options.Stdout, options.Stderr = &out, &out
	status = execute(t, check(t, name, text), options)
	return out.String(), status
}

func mainWith(statements string) string {
	return "class Main { public static void main(String[] args) throws Exception {\n" + statements + "\n} }"
}

func read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func glob(t testing.TB, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s: %v", pattern, err)
	}
	return paths
}

// The outputs under testdata/java are OpenJDK 17's, after javac -g. Those under testdata/versions are model-labelled.
func TestPrograms(t *testing.T) {
	for _, path := range append(glob(t, "testdata/java/*.java"), glob(t, "testdata/versions/*.batak")...) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			want, wantStatus := read(t, strings.TrimSuffix(path, filepath.Ext(path))+".out"), 0
			if strings.Contains(want, "Exception in thread") {
				wantStatus = 1
			}
			got, status := run(t, path, read(t, path), vm.Options{})
			if diff := cmp.Diff(want, got); diff != "" || status != wantStatus {
				t.Errorf("status %d, want %d; output (-want +got):\n%s", status, wantStatus, diff)
			}
		})
	}
}

func TestStatements(t *testing.T) {
	const catchingMemory = `catch (OutOfMemoryError e) { all = null; System.out.print(e.getMessage()); }`
	tests := []struct {
		name, code string
		options    vm.Options
		want       string
		status     int
	}{
		{name: "streams stay in order", code: `System.out.print(1); System.err.print(2); System.out.print(3);`, want: "123"},
		{name: "exit skips finally", code: `try { System.out.print(1); System.exit(3); } finally { System.out.print(2); }`, want: "1", status: 3},
		{name: "assertions are off", code: `assert false; System.out.print("on we go");`, want: "on we go"},
		{
			name: "assertions on request", options: vm.Options{Assertions: true}, code: `assert args.length == 0; assert false : 'x';`,
			want: "Exception in thread \"main\" java.lang.AssertionError: x\n\tat Main.main(Main.java:2)\n", status: 1,
		},
		{
			name: "an exception that cannot print itself",
			code: `throw new Error() { public String toString() { throw new IllegalStateException(); } };`,
			want: "Exception in thread \"main\" Main$1 (printing it threw java.lang.IllegalStateException)\n", status: 1,
		},
		{
			name: "deep recursion",
			code: `class R { int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); } } System.out.print(new R().f(25000));`, want: "25000",
		},
		{
			name: "first use of the library on a full stack", want: "1.5",
			code: `class R { void f() { try { f(); } catch (StackOverflowError e) { Double.toString(Math.PI); } } } new R().f(); System.out.print(1.5);`,
		},
		{
			name: "one huge array", options: vm.Options{MaxHeap: 256 << 20}, want: "Java heap space",
			code: `Object all; try { all = new long[1 << 30]; } ` + catchingMemory,
		},
		{
			name: "endless small objects", options: vm.Options{MaxHeap: 128 << 20}, want: "Java heap space",
			code: `class Link { Object next; long a, b, c, d, e, f; } Object all = null;
				try { for (;;) { Link l = new Link(); l.next = all; all = l; } } ` + catchingMemory,
		},
		{name: "a long chain of operators", code: "int x = 1; System.out.print(x" + strings.Repeat(" + x", 20000) + ");", want: "20001"},
		{
			name: "nested finally blocks do not multiply", want: "40",
			code: "int x = 0;" + strings.Repeat("try { x++; } finally {", 40) + strings.Repeat("}", 40) + "System.out.print(x);",
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got, status := run(t, "Main.java", mainWith(test.code), test.options); got != test.want || status != test.status {
				t.Errorf("got %q and status %d, want %q and status %d", got, status, test.want, test.status)
			}
		})
	}
}

func TestDeepValueIsPrinted(t *testing.T) {
	const depth = 200_000
	got, _ := run(t, "deep.batak", `package P { version 1 { class N {
		N next;
		static N chain() { N n = null; for (int i = 0; i < 200000; i++) { N m = new N(); m.next = n; n = m; } return n; }
	} } } N.chain() in version 1 of package P`, vm.Options{})
	if want := strings.Repeat("new [1]P.N(", depth) + "null" + strings.Repeat(")", depth) + "\n"; got != want {
		t.Errorf("got %d bytes that start %.40q, want %d", len(got), got, len(want))
	}
}

func TestRunTest(t *testing.T) {
	program, main := check(t, "Main.java", `class Main {
		static void passes() { }
		static void fails() { assert 1 > 2 : "wrong"; }
		static void exits() { System.exit(4); }
		public static void main(String[] args) { }
	}`).Typed()
	var stderr strings.Builder
	machine := vm.New(program, vm.Options{Assertions: true, Natives: natives.For, Stderr: &stderr})
	for _, test := range []struct {
		method string
		want   vm.Outcome
	}{
		{"exits", vm.Outcome{Exited: true, Status: 4}},
		{"fails", vm.Outcome{Failure: "java.lang.AssertionError: wrong\n\tat Main.fails(Main.java:3)\n"}},
		{"passes", vm.Outcome{}},
	} {
		if got, err := machine.RunTest(t.Context(), main.Owner.Members().Named(test.method)[0]); got != test.want || err != nil {
			t.Errorf("%s: got %+v, %v; want %+v", test.method, got, err, test.want)
		}
	}
	if stderr.Len() > 0 {
		t.Errorf("a test's failure was printed: %q", stderr.String())
	}
}

// withClock returns the library's natives with another System.nanoTime.
func withClock(clock vm.Native) vm.Natives {
	return func(class string) map[string]vm.Native {
		table := natives.For(class)
		if class == "java.lang.System" {
			table["nanoTime()"] = clock
		}
		return table
	}
}

func TestPanicInNativeIsAnError(t *testing.T) {
	program, main := check(t, "Main.java", mainWith(`try { System.nanoTime(); } catch (Throwable t) { }`)).Typed()
	broken := withClock(func(vm.Call) (vm.Value, error) { panic("broken clock") })
	if _, err := vm.New(program, vm.Options{Natives: broken}).RunMain(t.Context(), main, nil); err == nil || !strings.Contains(err.Error(), "broken clock") {
		t.Errorf("got the error %v, want one that names the panic", err)
	}
}

type writerFunc func([]byte)

func (f writerFunc) Write(p []byte) (int, error) { f(p); return len(p), nil }

func TestOutputAppearsWhileTheProgramIsBusy(t *testing.T) {
	program, main := check(t, "Main.java", mainWith(`System.out.print("started"); System.nanoTime();`)).Typed()
	written := make(chan string, 1)
	waiting := withClock(func(vm.Call) (vm.Value, error) {
		select {
		case <-written:
		case <-time.After(time.Minute):
			t.Error("the output stayed in the buffer")
		}
		return vm.Long(0), nil
	})
	options := vm.Options{Natives: waiting, Stdout: writerFunc(func(p []byte) { written <- string(p) })}
	if _, err := vm.New(program, options).RunMain(t.Context(), main, nil); err != nil {
		t.Fatal(err)
	}
}

// Each program takes the number of rounds as its argument, so `java -Xint` can run the same work.
func BenchmarkPrograms(b *testing.B) {
	for _, path := range glob(b, "testdata/bench/*.java") {
		b.Run(strings.TrimSuffix(filepath.Base(path), ".java"), func(b *testing.B) {
			program := check(b, path, read(b, path))
			for b.Loop() {
				if status := execute(b, program, vm.Options{Stderr: os.Stderr}, "5"); status != 0 {
					b.Fatalf("exit status %d", status)
				}
			}
		})
	}
}

func BenchmarkStartUp(b *testing.B) {
	for b.Loop() {
		execute(b, check(b, "Main.java", mainWith(`System.out.println("Hello");`)), vm.Options{Stdout: io.Discard})
	}
}
