package main

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
)

// A unit is three files of ordinary Java. $SELF is the release's namespace, $A, $B and $C are those of its
// dependencies, $N is the unit's number, and $SEED makes each copy compute something else.
var (
	//go:embed unit/Rule.java.txt
	ruleTemplate string
	//go:embed unit/Item.java.txt
	itemTemplate string
	//go:embed unit/Ledger.java.txt
	ledgerTemplate string
)

// files maps slash-separated paths to text.
type files map[string]string

// A dialect says how source code declares a release's namespace, and how it names that of another.
type dialect struct{ declare, refer func(*release) string }

func versioned() dialect {
	return dialect{
		declare: func(r *release) string { return r.name },
		refer:   func(r *release) string { return fmt.Sprintf("[%d]%s", r.major, r.name) },
	}
}

func plainJava() dialect { return dialect{(*release).renamed, (*release).renamed} }

// A library writes the sources of a release. They include a class Api with a static method total.
type library func(*release, dialect) files

// units is a library of n units, which call, extend and implement the same units of its dependencies.
func units(n int) library {
	return func(r *release, d dialect) files {
		uses := [3]string{d.declare(r), d.declare(r), d.declare(r)}
		for i, dep := range r.deps {
			uses[i] = d.refer(dep)
		}
		seed := 0
		for _, c := range r.renamed() {
			seed = (seed*31 + int(c)) % 97
		}
		out := files{}
		var terms []string
		for i := range n {
			number := strconv.Itoa(i)
			fill := strings.NewReplacer("$SELF", d.declare(r), "$N", number, "$SEED", strconv.Itoa(seed+i),
				"$A", uses[0], "$B", uses[1], "$C", uses[2])
			out["Rule"+number+".java"] = fill.Replace(ruleTemplate)
			out["Item"+number+".java"] = fill.Replace(itemTemplate)
			out["Ledger"+number+".java"] = fill.Replace(ledgerTemplate)
			terms = append(terms, "Ledger"+number+".audit(9)")
		}
		out["Api.java"] = api(d.declare(r), strings.Join(terms, " + "), "")
		return out
	}
}

// stub is a library of one method, which calls each dependency.
func stub(r *release, d dialect) files {
	sum := "1"
	for _, dep := range r.deps {
		sum += " + " + d.refer(dep) + ".Api.base()"
	}
	return files{"Api.java": api(d.declare(r), sum, "    public static long base() { return 1; }\n")}
}

// wide is a library of one class with n methods, each of which calls another.
func wide(n int) library {
	return func(r *release, d dialect) files {
		var methods strings.Builder
		for i := range n {
			fmt.Fprintf(&methods, "    public static long m%d(int x) { return x > 0 ? m%d(x - 1) + %d : 0; }\n", i, i/2, i)
		}
		return files{"Api.java": api(d.declare(r), fmt.Sprintf("m%d(9)", n-1), methods.String())}
	}
}

func api(namespace, total, members string) string {
	return fmt.Sprintf("package %s;\npublic class Api {\n    public static long total() { return %s; }\n%s}\n", namespace, total, members)
}

// program is the root's source. It prints a number for each of its dependencies.
func program(root *release, d dialect) files {
	var body strings.Builder
	for _, dep := range root.deps {
		fmt.Fprintf(&body, "        System.out.println(%s.Api.total());\n", d.refer(dep))
	}
	const class = "package %s;\npublic class Main {\n    public static void main(String[] args) {\n%s    }\n}\n"
	return files{"Main.java": fmt.Sprintf(class, d.declare(root), body.String())}
}
