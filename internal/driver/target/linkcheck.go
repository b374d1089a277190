package target

import (
	"cmp"
	"context"
	"encoding/json"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/text"
)

// checkLinkage warns of what may go wrong between a program and its jars, and returns an error for what must.
// If nothing has changed, that is one look at the cache.
func (j *JVM) checkLinkage(ctx context.Context, of Parts, program runnable) error {
	if len(program.jars) == 0 {
		return nil
	}
	fields := []string{"linkage", j.layout.Identity(), text.String(jar.Marshal(program.own))}
	for _, r := range of.Releases {
		fields = append(fields, r.Label)
		if r.Jar != nil {
			sum := r.Jar.Sum()
			fields = append(fields, string(sum[:]), string(rune(r.Scope)))
		}
		for _, dep := range r.Deps {
			fields = append(fields, dep.Label, r.Asked[dep])
		}
		fields = append(fields, "")
	}
	key := j.keyOf(fields...)
	var found []remark
	if kept, ok := j.lookUp(key); !ok || json.Unmarshal(kept, &found) != nil {
		k := j.newLinking()
		found = k.judge(ctx, of, program)
		if err := cmp.Or(k.err, ctx.Err()); err != nil {
			return err
		}
		if data, err := json.Marshal(found); err == nil && !k.unsure {
			j.keep(key, data)
		}
	}
	problems := diagnosticsOf(found)
	if problems.HasErrors() {
		return problems
	}
	if !j.warned {
		j.warned = true
		j.config.Reporter.Warn(problems)
	}
	return nil
}

// judge holds the root's classes against the class path as it will run, after the moves.
func (k *linking) judge(ctx context.Context, of Parts, program runnable) []remark {
	root := &linkage.Jar{Label: of.Releases[0].Label, Summary: linkage.SummarizeEntries(k.writtenFor(of.Releases[0].ID).entries())}
	path := []*linkage.Jar{root, {Label: "the program", Summary: linkage.SummarizeEntries(slices.DeleteFunc(slices.Clone(program.own), func(e jar.Entry) bool {
		return root.Has(strings.TrimSuffix(e.Name, ".class"))
	}))}}
	k.summarizeAll(program.jars)
	v := verdict{java: k.runsOn.Java, moved: map[string]string{}}
	for _, library := range program.jars {
		asRun := k.jar(library.label, library.Archive)
		path = append(path, asRun)
		if i := slices.IndexFunc(of.Releases, func(r *Release) bool { return r.Label == library.label && r.Jar != library.Archive }); i >= 0 {
			v.noteMoves(asRun, of.Releases[i].Jar.For(k.runsOn.Java))
		}
	}
	var broken []linkage.Finding
	given := k.among(of, nil)
	for _, r := range slices.Backward(of.Releases) { // dependencies first, as every other error
		if r.Scope == Provided {
			path = append(path, k.of(r))
		} else if r.Jar != nil {
			broken = append(broken, k.broken(ctx, of, given, r)...)
		}
	}
	linker := linkage.New(k.runsOn, linkage.ClassPath(path...))
	v.failures(broken, linker.Reached(root))
	if len(v.moved) > 0 {
		v.annotations(linker.Ignored(root, v.moved))
	}
	return v.remarks
}

// summarizeAll does in parallel what [linking.jar] would do for each.
func (k *linking) summarizeAll(jars []linkedJar) {
	summaries := make([]*linkage.Summary, len(jars))
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	for i, library := range jars {
		work.Go(func() error {
			return fault.Guard(func() (err error) {
				summaries[i], err = k.Summary(library.Archive)
				return err
			})
		})
	}
	if k.err = work.Wait(); k.err == nil {
		for i, library := range jars {
			k.jars[labelled{library.label, library.Sum()}] = &linkage.Jar{Label: library.label, Summary: summaries[i]}
		}
	}
}

// A remark is a diagnostic in the form that the cache keeps.
type remark struct {
	Error               bool
	Code                diag.Code
	Message, Note, Help string
}

func diagnosticsOf(remarks []remark) (list diag.List) {
	for _, r := range remarks {
		report := diag.Warningf
		if r.Error {
			report = diag.Errorf
		}
		list.Add(report(r.Code, nil, diag.Span{}, "%s", r.Message)).Notef("%s", r.Note).Helpf("%s", r.Help)
	}
	return list
}
