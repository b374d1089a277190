package vm_test

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives"
)

func TestCancel(t *testing.T) {
	const members = `
		static void overflow() { try { overflow(); } catch (Throwable t) { overflow(); } }
		static class Stuck { static int n; static { while (n == 0) { } } }`
	for name, code := range map[string]string{
		"loop":        `for (;;) { }`,
		"counting":    `for (int i = 0; i < 2; i++) i = 0;`,
		"recursion":   `overflow();`,
		"initialiser": `Stuck.n++;`,
		"callback":    `String.valueOf(new Object() { public String toString() { for (;;) { } } });`,
		"input":       `System.in.read();`,
		"scanner":     `new java.util.Scanner(System.in).nextLine();`,
		"regex":       `"a".repeat(200).matches("a*".repeat(30) + "b");`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			program, main := check(t, "Main.java", "class Main {"+members+`
				public static void main(String[] args) {
					System.out.print("started");
					try { `+code+` } catch (Throwable t) { System.out.print(" caught"); } finally { System.out.print(" finally"); }
				} }`).Typed()
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			silent, writer := io.Pipe()
			defer func() { _ = writer.Close() }()
			var output []byte
			out := writerFunc(func(p []byte) { output = append(output, p...); cancel() })
			_, err := vm.New(program, vm.Options{Stdin: silent, Stdout: out, Stderr: out, Natives: natives.For}).RunMain(ctx, main, nil)
			if err != context.Canceled || string(output) != "started" {
				t.Errorf("got the error %v after %q, want the context's own after \"started\"", err, output)
			}
		})
	}
}

func TestCancellingOneTestSparesTheNext(t *testing.T) {
	program, main := check(t, "Main.java", `class Main {
		static void spins() { System.out.print("started"); for (;;) { } }
		static void passes() { for (int i = 0; i < 9; i++) { } }
		public static void main(String[] args) { }
	}`).Typed()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	machine := vm.New(program, vm.Options{Natives: natives.For, Stdout: writerFunc(func([]byte) { cancel() })})
	for _, test := range []struct {
		ctx    context.Context
		method string
		want   error
	}{{ctx, "spins", context.Canceled}, {ctx, "passes", context.Canceled}, {t.Context(), "passes", nil}} {
		if got, err := machine.RunTest(test.ctx, main.Owner.Members().Named(test.method)[0]); got != (vm.Outcome{}) || err != test.want {
			t.Errorf("%s: got %+v, %v; want the error %v", test.method, got, err, test.want)
		}
	}
}

const workInFolder = `import java.io.*; import java.nio.file.*; import java.util.*;
class Main {
	static int runs;
	static void say(Object o) { System.out.println(o); }
	public static void main(String[] args) throws Exception {
		say(++runs + " " + new Scanner(System.in).nextLine() + " " + Files.readString(Path.of("given")));
		say(System.getProperty("user.dir"));
		File folder = new File("d"), a = new File(folder, "a");
		say(a.getAbsolutePath() + " " + Path.of("d").toAbsolutePath() + " " + new File("d/../x").getCanonicalPath());
		say(List.of(a.isAbsolute(), new File("").exists(), folder.mkdir(), a.createNewFile(), a.renameTo(new File("d/b"))));
		try (Writer w = new FileWriter("d/b")) { w.write("text"); }
		Files.move(Path.of("d/b"), Files.createDirectory(Path.of("e")).resolve("c"));
		say(Files.size(Path.of("e/c")) + " " + new File("e/c").length() + " " + List.of(new File("e").list()));
		Path temporary = Files.createTempFile(Path.of("d"), "t", null);
		say(temporary.getParent());
		Files.delete(temporary);
		folder.deleteOnExit();
		try { new FileReader("missing"); } catch (FileNotFoundException e) { say(e.getMessage()); }
		try { Files.readString(Path.of("missing")); } catch (NoSuchFileException e) { say(e.getMessage()); }
	}
}`

func TestMachinesRunAtOnceInTheirOwnFolders(t *testing.T) {
	program, main := check(t, "Main.java", workInFolder).Typed()
	var running sync.WaitGroup
	defer running.Wait()
	for i := range 4 {
		dir, err := filepath.EvalSymlinks(t.TempDir())
		if err == nil {
			err = os.WriteFile(filepath.Join(dir, "given"), fmt.Append(nil, i), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
		running.Go(func() {
			var out strings.Builder
			options := vm.Options{Dir: dir, Stdin: strings.NewReader(fmt.Sprintln(i)), Stdout: &out, Stderr: &out, Natives: natives.For}
			_, err := vm.New(program, options).RunMain(t.Context(), main, nil)
			want := fmt.Sprintf("1 %d %d\n.\n./d/a ./d ./x\n[false, false, true, true, true]\n4 4 [c]\nd\n", i, i) +
				"missing (No such file or directory)\nmissing\n"
			if got := filepath.ToSlash(strings.ReplaceAll(out.String(), dir, ".")); got != want || err != nil {
				t.Errorf("got %q, %v; want %q", got, err, want)
			}
			if left, _ := os.ReadDir(dir); len(left) != 2 || left[0].Name() != "e" {
				t.Errorf("the folder holds %v, want e and given", left)
			}
		})
	}
}

// Under the race detector, this shows that machines only read the program that they share.
func TestMachinesShareAProgram(t *testing.T) {
	for _, path := range append(glob(t, "testdata/java/dispatch.java"), glob(t, "testdata/versions/*.batak")...) {
		checked, want := check(t, path, read(t, path)), read(t, strings.TrimSuffix(path, filepath.Ext(path))+".out")
		for range 2 {
			t.Run(filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				var out strings.Builder
				if execute(t, checked, vm.Options{Stdout: &out, Stderr: &out}); out.String() != want {
					t.Errorf("got %q, want %q", &out, want)
				}
			})
		}
	}
}
