package fsj_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
)

func clocks() calculi.Program {
	program, problems := calculi.Check(fsj.New(), diag.NewSource("clocks.fsj", `
		class Clock { int hour; int read() { return this.hour; } }
		service tower = new Clock(3) unavailable;
		service hall = new Clock(4);
		(lookup Clock).read()`))
	if program == nil {
		log.Fatal(problems)
	}
	return program
}

func Example() {
	for step, err := range clocks().Steps(context.Background()) {
		if err != nil {
			log.Fatal(err)
		}
		if step.Rule == "R-InvkP" {
			fmt.Println(step.Before)
			fmt.Println(step.Detail)
		}
	}
	fmt.Println(clocks().Run(context.Background()))
	// Output:
	// pool Clock [new Clock(3), new Clock(4)].read()
	// passes over tower: it is declared unavailable; takes hall; runs Clock.read
	// 4 <nil>
}

// A sundial is a service path with one service, written in Go.
type sundial struct{}

func (sundial) Lookup(context.Context) ([]fsj.Remote, []fsj.Attempt, error) {
	return []fsj.Remote{{
		Service: fsj.Service{Name: "sundial", Classes: []string{"Clock", "Object"}, Origin: "the garden"},
		Call: func(context.Context, string, []fsj.Value) (fsj.Value, error) {
			return fsj.Value{Int: new(int32(12))}, nil
		},
	}}, nil, nil
}

func ExampleConnect() {
	program, err := fsj.Connect(clocks(), fsj.Environment{
		Path: sundial{},
		Available: func(_ context.Context, s fsj.Service) error {
			if s.Name == "hall" {
				return errors.New("being wound")
			}
			return nil
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(program.Run(context.Background()))
	// Output: 12 <nil>
}

func ExampleHost() {
	host, err := fsj.NewHost(context.Background(), clocks(), fsj.Environment{})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range host.Services() {
		if hour, err := host.Call(context.Background(), s.Name, "read", nil, 100); err != nil {
			fmt.Println(s, err)
		} else {
			fmt.Println(s, *hour.Int)
		}
	}
	// Output:
	// tower unavailable: it is declared unavailable
	// hall 4
}
