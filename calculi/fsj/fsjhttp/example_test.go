package fsjhttp_test

import (
	"context"
	"fmt"
	"log"
	"net/http/httptest"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/diag"
)

func Example() {
	ctx := context.Background()
	check := func(rest string) calculi.Program {
		const clock = "class Clock { int h; int hour() { return this.h; } }\n"
		program, problems := calculi.Check(fsj.New(), diag.NewSource("clock.fsj", clock+rest))
		if program == nil {
			log.Fatal(problems)
		}
		return program
	}

	host, err := fsj.NewHost(ctx, check("service noon = new Clock(12);"), fsj.Environment{})
	if err != nil {
		log.Fatal(err)
	}
	server := httptest.NewServer(fsjhttp.Server{Host: host}.Handler())
	defer server.Close()

	path := &fsjhttp.Path{Import: []string{server.URL}}
	client, err := fsj.Connect(check("(lookup Clock).hour()"), fsj.Environment{Path: path})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(client.Run(ctx))
	// Output: 12 <nil>
}
