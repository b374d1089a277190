package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/specimen"
)

const (
	jarCount      = 50
	classesPerJar = 100
	allowedDelay  = 50 * time.Millisecond
)

// jars measures what `batak run` adds to java, for a program that calls into each of many jars.
func (h *harness) jars() error {
	javac := command{dir: h.path("jars"), args: []string{"javac", "-d", "classes", "@sources.txt"}}
	if !javac.installed() {
		h.table.add(line{work: "`run` with jars", verdict: unmeasured})
		return nil
	}
	if err := jarSources().write(javac.dir); err != nil {
		return err
	}
	if _, err := javac.run(); err != nil {
		return err
	}
	batak := func(args ...string) command {
		c := h.batak("jars", args...)
		c.env = append(c.env, "BATAK_REGISTRY="+h.path("jars", "registry"))
		return c
	}
	jars := []string{h.path("jars", "app.jar")}
	if err := packFolder(h.path("jars", "classes"), "app", jars[0]); err != nil {
		return err
	}
	for i := range jarCount {
		jars = append(jars, h.path("jars", jarName(i)+jar.Extension))
		if err := packFolder(h.path("jars", "classes"), jarName(i), jars[i+1]); err != nil {
			return err
		}
		args := []string{"import", jars[i+1], "--name", jarName(i), "--version", "1.0.0"}
		if i > 0 {
			args = append(args, "--dep", jarName(i/2)+"@1")
		}
		if _, err := batak(args...).run(); err != nil {
			return err
		}
	}
	if _, err := batak("run").run(); err != nil {
		return err
	}
	s, err := race(h.times(briefRuns), batak("run"), command{args: []string{"java", "-cp", specimen.ClassPath(jars...), "app.Main"}})
	if err != nil {
		return err
	}
	added := s[0].time - s[1].time
	h.table.add(line{
		work: fmt.Sprintf("`run` with %d jars and nothing changed", jarCount), ours: s[0].String(), peer: "`java -cp`: " + s[1].String(),
		ratio: fmt.Sprintf("%d ms more", added.Milliseconds()), target: fmt.Sprint("at most ", allowedDelay.Milliseconds(), " ms"), verdict: verdict(added <= allowedDelay),
	})
	return agree(s[0], s[1])
}

func jarName(i int) string { return fmt.Sprint("lib", i) }

// jarSources returns the libraries, which form a tree, the project above them all, and a list of the sources for javac.
func jarSources() files {
	all := files{}
	var dependencies, calls, list strings.Builder
	for i := range jarCount {
		for c := range classesPerJar {
			value := "n"
			if i > 0 {
				value = fmt.Sprintf("%s.Part%d.step0(n)", jarName(i/2), c)
			}
			var methods strings.Builder
			for m := range 10 {
				fmt.Fprintf(&methods, "  public static int step%d(int n) { return %s + %d; }\n", m, value, i+m)
			}
			all[fmt.Sprintf("%s/Part%d.java", jarName(i), c)] = fmt.Sprintf("package %s;\npublic class Part%d {\n%s}\n", jarName(i), c, &methods)
		}
		fmt.Fprintf(&dependencies, "%s = \"1\"\n", jarName(i))
		fmt.Fprintf(&calls, "    n = %s.Part0.step1(n);\n", jarName(i))
	}
	all["app/src/Main.java"] = fmt.Sprintf("package app;\npublic class Main {\n  public static void main(String[] args) {\n    int n = 0;\n%s    System.out.println(n);\n  }\n}\n", &calls)
	for name := range all {
		fmt.Fprintln(&list, name)
	}
	all["sources.txt"] = list.String()
	all["app/batak.toml"] = "[package]\nname = \"app\"\nversion = \"1.0.0\"\n\n[dependencies]\n" + dependencies.String()
	return all
}

// packFolder writes a jar of the files in one folder of root.
func packFolder(root, folder, to string) error {
	entries, err := fs.ReadDir(os.DirFS(root), folder)
	if err != nil {
		return err
	}
	packed := make([]jar.File, len(entries))
	for i, entry := range entries {
		packed[i].Name = path.Join(folder, entry.Name())
		if packed[i].Data, err = os.ReadFile(filepath.Join(root, folder, entry.Name())); err != nil {
			return err
		}
	}
	data, err := jar.Encode(packed)
	if err != nil {
		return err
	}
	return os.WriteFile(to, data, 0o666)
}
