package batak_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/batak-lang/batak"
	"github.com/batak-lang/batak/diag"
)

func ExampleProject_Run() {
	project, err := batak.Open("examples/municipal", batak.Options{Registry: "../registry", Locked: true})
	if err != nil {
		log.Fatal(err)
	}
	status, err := project.Run(context.Background(), batak.Process{Stdout: os.Stdout, Stderr: os.Stderr})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("exit status", status)
	// Output:
	// Lakeside School, led by #1 Rosa, aged 52
	//   [1]Base.Person #2 Togar, aged 7 -> [2]Base.Person #1 Togar, born 2023
	//   [1]Base.Person #3 Duma, aged 12 -> [2]Base.Person #2 Duma, born 2018
	//   [1]Base.Person #4 Binsar, aged 9 -> [2]Base.Person #3 Binsar, born 2021
	// Appointments for 2030
	//   #1 Togar, born 2023: measles booster
	//   #2 Duma, born 2018: eye test
	//   #3 Binsar, born 2021: measles booster
	// exit status 0
}

func ExampleProject_Check() {
	project, err := batak.Open("examples/mismatch", batak.Options{Registry: "../registry"})
	if err != nil {
		log.Fatal(err)
	}
	problems, _ := errors.AsType[diag.List](project.Check(context.Background()))
	for _, d := range problems {
		fmt.Printf("line %d: %s\n", d.Source.Line(d.Span.Start), d.Message)
		fmt.Println(d.Help[0])
	}
	// Output:
	// line 8: expected [2]Base.Person, found [1]Base.Person
	// build a [2]Base.Person from it: new :: (String, int) -> Person
}

func ExampleProject_Test() {
	project, err := batak.Open("testdata/stack", batak.Options{Locked: true})
	if err != nil {
		log.Fatal(err)
	}
	results, err := project.Test(context.Background(), "StackTest")
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range results {
		fmt.Println(r.Name, "passed:", r.Failure == "")
	}
	// Output:
	// StackTest.testPopsTheLatest passed: true
	// StackTest.testPopsFromNothing passed: false
}
