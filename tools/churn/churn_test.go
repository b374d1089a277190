package main

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/churn"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestAModuleOfTheJDK(t *testing.T) {
	testenv.JDKSources(t)
	var out strings.Builder
	o := options{plan: churn.Plan{Seed: 1, Edits: 8, Targets: []string{"jvm"}}}
	if err := o.run(&out, []string{"jdk.httpserver"}); err != nil || !strings.Contains(out.String(), "8 edits of 8 kinds") {
		t.Errorf("%v\n%s", err, &out)
	}
}
