package oracle

import (
	"context"
	"fmt"
	"strings"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives"
)

// execute runs a program on the vm, and returns its value or else its stack trace.
func execute(file *checker.File) (value, trace string, err error) {
	program, err := file.Program()
	if err != nil {
		return "", "", err
	}
	code, entry := program.Typed()
	var stdout, stderr strings.Builder
	status, err := vm.New(code, vm.Options{Stdout: &stdout, Stderr: &stderr, Natives: natives.For}).RunExpression(context.Background(), entry)
	if err == nil && (status == 0) != (stderr.Len() == 0) {
		err = fmt.Errorf("the vm ends with status %d and the message %q", status, &stderr)
	}
	return strings.TrimSuffix(stdout.String(), "\n"), stderr.String(), err
}
