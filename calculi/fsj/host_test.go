package fsj_test

import (
	"context"
	"errors"
	"slices"
	"sync"
	"testing"

	"github.com/batak-lang/batak/calculi/fsj"
)

type fixedPath []fsj.Remote

func (p fixedPath) Lookup(context.Context) ([]fsj.Remote, []fsj.Attempt, error) { return p, nil, nil }

func answering(name string, v fsj.Value, err error, classes ...string) fsj.Remote {
	call := func(context.Context, string, []fsj.Value) (fsj.Value, error) { return v, err }
	return fsj.Remote{Service: fsj.Service{Name: name, Classes: classes, Origin: "there"}, Call: call}
}

func down(name string, classes ...string) fsj.Remote {
	return answering(name, fsj.Value{}, fsj.ErrUnavailable, classes...)
}

func host(t testing.TB, text string, path fsj.Path) *fsj.Host {
	program, problems := checkText(text)
	if program == nil {
		panic(problems)
	}
	h, err := fsj.NewHost(t.Context(), program, fsj.Environment{Path: path})
	if err != nil {
		panic(err)
	}
	return h
}

func remotes(h *fsj.Host) (all fixedPath) {
	for _, s := range h.Services() {
		s.Origin = "there"
		all = append(all, fsj.Remote{Service: s, Call: func(ctx context.Context, method string, args []fsj.Value) (fsj.Value, error) {
			return h.Call(ctx, s.Name, method, args, 0)
		}})
	}
	return all
}

const desk = `
	class Box { Object item; String label; pool Desk desks; }
	class Desk {
		int count;
		int tick() { return set this.count = this.count + 1 then this.count; }
		int divide(int by) { return 6 / by; }
		int spin(int n) { return n == 0 ? 0 : this.spin(n - 1) + this.spin(n - 1); }
		int hog() { return this.tick() + (lookup Desk).spin(60); }
		Box relabel(Box b) { return set b.label = b.label + "é" then b; }
		pool Object echo(pool Object p) { return p; }
		Object self() { return this; }
	}`

func TestRemoteMembers(t *testing.T) {
	provider := remotes(host(t, desk+"class Secret extends Desk { } service far = new Secret(0);", nil))
	path := slices.Concat(fixedPath{down("gone", "Desk"), down("other", "[2]Office.Desk", "Object")}, provider)
	for term, want := range map[string]string{
		`lookup Desk`: `pool Desk [remote Desk(gone at there), remote Desk(far at there)]`,
		`let d = lookup Desk in d where d.divide(2) == 3`:                                   `pool Desk [remote Desk(far at there)]`,
		`let d = lookup Object in d orderby ((Desk) d).divide(1)`:                           `failed-cast`,
		`let b = new Box(new Object(), "a") in (lookup Desk).relabel(b).label + b.label`:    `"aéa"`,
		`(lookup Desk).relabel(new Box(new Object(), "")).desks.divide(3)`:                  `2`,
		`service b = new Box(new Object(), "x"); (lookup Desk).echo(lookup Box)`:            `pool Box [new Box(new Object(), "x")]`,
		`let b = new Box(new Object(), "") in set b.item = b then (lookup Desk).relabel(b)`: `value-cannot-travel`,
		`let d = lookup Desk in d.echo(d)`:                                                  `value-cannot-travel`,
		`let d = lookup Desk in d where d.count > 0`:                                        `remote-field`,
		`(lookup Desk).divide(0)`:                                                           `remote-error`,
		`(lookup Desk).self()`:                                                              `remote-error`,
		`let b = new Box(new Object(), "") in let d = lookup Desk in let e = lookup Desk in
			d where (set b.item = d then (e where ((Desk) b.item).divide(1) > 0).divide(1) > 0)`: `pool Desk [remote Desk(far at there)]`,
	} {
		if got, err := run(t, desk+term, fsj.Environment{Path: path}); got+code(err) != want {
			t.Errorf("%s\ngot %s, %v; want %s", term, got, err, want)
		}
	}
	liar := fixedPath{answering("liar", fsj.Value{Bool: new(true)}, nil, "Desk"), provider[0]}
	if got, err := run(t, desk+"(lookup Desk).tick()", fsj.Environment{Path: liar}); code(err) != "remote-error" {
		t.Errorf("a result of the wrong type gave %s, %v", got, err)
	}
}

func TestHostRefuses(t *testing.T) {
	h := host(t, desk+"service d = new Desk(0); service off = new Desk(0) unavailable;", nil)
	one, deep := fsj.Value{Int: new(int32(1))}, fsj.Value{Class: "Object"}
	for range fsj.MaxValueDepth {
		deep = fsj.Value{Class: "Box", Fields: []fsj.Value{deep, {String: new("")}}}
	}
	for i, c := range []struct {
		service, method string
		args            []fsj.Value
		want            error
	}{
		{"nobody", "tick", nil, fsj.ErrNotFound},
		{"d", "count", nil, fsj.ErrNotFound},
		{"off", "tick", nil, fsj.ErrUnavailable},
		{"d", "tick", []fsj.Value{one}, fsj.ErrBadValue},
		{"d", "divide", []fsj.Value{{}}, fsj.ErrBadValue},
		{"d", "divide", []fsj.Value{{Int: one.Int, Class: "Object"}}, fsj.ErrBadValue},
		{"d", "echo", []fsj.Value{one}, fsj.ErrBadValue},
		{"d", "echo", []fsj.Value{deep}, fsj.ErrBadValue},
		{"d", "echo", []fsj.Value{{Class: "Desk"}}, fsj.ErrBadValue},
		{"d", "echo", []fsj.Value{{Class: "Desk", Qualifier: "heap"}}, fsj.ErrBadValue},
		{"d", "echo", []fsj.Value{{Class: "Desk", Qualifier: "pool", Members: []fsj.Value{{Class: "Desk", Qualifier: "pool"}}}}, fsj.ErrBadValue},
	} {
		if _, err := h.Call(t.Context(), c.service, c.method, c.args, 0); !errors.Is(err, c.want) {
			t.Errorf("call %d: got %v, want %v", i, err, c.want)
		}
	}
	if _, err := h.Call(t.Context(), "d", "spin", []fsj.Value{{Int: new(int32(10))}}, 5); code(err) != "too-deep" {
		t.Errorf("got %v, want too-deep", err)
	}
}

func TestHostLosesNoUpdate(t *testing.T) {
	h := host(t, desk+"service d = new Desk(0);", nil)
	var calls sync.WaitGroup
	for range 200 {
		calls.Go(func() {
			if _, err := h.Call(t.Context(), "d", "tick", nil, 0); err != nil {
				t.Error(err)
			}
		})
	}
	calls.Wait()
	if v, err := h.Call(t.Context(), "d", "tick", nil, 0); err != nil || *v.Int != 201 {
		t.Errorf("got %v, %v; want 201", v, err)
	}
}

// A signalPath tells each lookup to a test.
type signalPath chan struct{}

func (p signalPath) Lookup(context.Context) ([]fsj.Remote, []fsj.Attempt, error) {
	p <- struct{}{}
	return nil, nil, nil
}

func TestSlowCallHoldsUpNobodyForGood(t *testing.T) {
	started, ended := make(signalPath), make(chan error)
	h := host(t, desk+"service d = new Desk(0);", started)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		_, err := h.Call(ctx, "d", "hog", nil, 0)
		ended <- err
	}()
	<-started
	if v, err := h.Call(t.Context(), "d", "divide", []fsj.Value{{Int: new(int32(2))}}, 0); err != nil || *v.Int != 3 {
		t.Errorf("beside the slow call: got %v, %v", v, err)
	}
	if cancel(); !errors.Is(<-ended, context.Canceled) {
		t.Error("the slow call did not end with its context")
	}
	if v, err := h.Call(t.Context(), "d", "tick", nil, 0); err != nil || *v.Int != 2 {
		t.Errorf("after the slow call: got %v, %v", v, err)
	}
}
