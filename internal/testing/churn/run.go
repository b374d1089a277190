package churn

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

// A Plan says how to try a project. The same plan makes the same edits.
type Plan struct {
	Seed    uint64
	Edits   int // not counting those that undo others
	Targets []string
	JDKs    []string  // homes to switch between, now and then
	Mishaps []Mishap  // one of them follows each edit
	Until   time.Time // if set, the run ends then at the latest
}

// A Tally counts what a run has done.
type Tally struct {
	Kinds                 map[string]int
	Made, Broke, Commands int // edits; those after which the build failed; comparisons
}

type run struct {
	Plan
	Tally
	twins   *Twins
	editor  *editor
	random  *rand.Rand // for all but the edits and the mishaps, of which neither may sway the other
	luck    *rand.Rand
	jdk     string
	history []string
}

// Run edits the twins, and compares them after each edit. The project must build at the start. Edits that leave it
// building pile up; after one that does not, at most one more is made before both are undone.
func (p Plan) Run(t *Twins) (Tally, error) {
	stream := func(n uint64) *rand.Rand { return rand.New(rand.NewPCG(p.Seed, n)) }
	r := &run{Plan: p, Tally: Tally{Kinds: map[string]int{}}, twins: t, editor: newEditor(stream(0)), random: stream(1), luck: stream(2)}
	if len(p.JDKs) > 0 {
		r.jdk = p.JDKs[0]
	}
	err := r.start()
	for err == nil && r.Made < p.Edits && (p.Until.IsZero() || time.Now().Before(p.Until)) {
		err = r.round()
	}
	if err != nil {
		const shown = 4
		err = fmt.Errorf("seed %d, edit %d: %w\nthe last steps, oldest first:\n%s", p.Seed, r.Made, err,
			strings.Join(r.history[max(0, len(r.history)-shown):], ""))
	}
	return r.Tally, err
}

func (r *run) start() error {
	for _, target := range r.Targets {
		o, err := r.twins.Compare(Command{Verb: "build", Target: target, JDK: r.jdk})
		if err != nil {
			return err
		}
		if o.Status != 0 {
			return fmt.Errorf("the project does not build for %s before any edit:\n%.2000s", target, o.Stderr)
		}
	}
	return nil
}

func (r *run) round() error {
	sound := r.twins.tree
	builds, err := r.edit()
	if err == nil && !builds && r.random.IntN(4) == 0 {
		builds, err = r.edit()
	}
	if err != nil || builds {
		return err
	}
	what := "undone"
	if r.random.IntN(2) == 0 { // a state that no cache can have seen whole
		sound, what = r.editor.edit(sound, (*editor).comment), "undone, with a comment"
	}
	_, err = r.step(what, sound)
	return err
}

func (r *run) edit() (builds bool, err error) {
	tree, kind := r.editor.next(r.twins.tree)
	r.Made++
	r.Kinds[kind]++
	if builds, err = r.step(kind, tree); !builds {
		r.Broke++
	}
	return builds, err
}

// step moves the twins to a tree, and compares them on each target.
func (r *run) step(what string, tree Tree) (builds bool, err error) {
	r.history = append(r.history, fmt.Sprintf("== %s\n%s", what, r.twins.tree.diff(tree)))
	if err := r.twins.Write(tree); err != nil {
		return false, err
	}
	if len(r.JDKs) > 1 && r.random.IntN(8) == 0 {
		r.jdk = oneOf(r.random, r.JDKs...)
	}
	builds = true
	for _, target := range r.Targets {
		o, err := r.try(Command{Verb: "build", Target: target, JSON: r.random.IntN(2) == 0, JDK: r.jdk})
		if err != nil {
			return false, err
		}
		builds = builds && o.Status == 0
	}
	return builds, nil
}

// try compares a build, which sometimes follows a check or a test. If it has diagnostics, it is run again for their
// other form, now with nothing changed.
func (r *run) try(build Command) (Outcome, error) {
	if len(r.Mishaps) > 0 {
		what, err := oneOf(r.luck, r.Mishaps...)(r.luck, r.twins.Kept, build)
		if r.note(what); err != nil {
			return Outcome{}, err
		}
	}
	if first := build; r.random.IntN(4) == 0 {
		first.Verb = oneOf(r.random, "check", "test")
		if _, err := r.compare(first); err != nil {
			return Outcome{}, err
		}
	}
	o, err := r.compare(build)
	if err != nil || o.Stderr == "" {
		return o, err
	}
	build.JSON = !build.JSON
	return r.compare(build)
}

func (r *run) compare(c Command) (Outcome, error) {
	r.Commands++
	r.note(c.String())
	return r.twins.Compare(c)
}

func (r *run) note(text string) { r.history[len(r.history)-1] += "$ " + text + "\n" }
