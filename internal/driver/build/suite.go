package build

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/target"
)

// A Suite is the tests of a project, ready to run.
type Suite struct {
	Static []target.Test

	junit *target.JUnit  // nil if there is nothing for it to run
	dir   string         // the project's, absolute
	files []*diag.Source // of the tests
}

// HasJUnit reports whether JUnit runs after the static tests.
func (s *Suite) HasJUnit() bool { return s.junit != nil }

// Run runs the tests whose name contains filter, and counts the others. A test that is skipped, or a class whose
// set-up fails, may end without having started. With JUnit, the run leaves reports.
func (s *Suite) Run(ctx context.Context, filter string, started func(name string), ended func(target.TestResult)) (filteredOut int, err error) {
	var results []target.TestResult
	record := func(r target.TestResult) {
		if s.HasJUnit() {
			r.Source = s.failingLine(r.Failure)
			results = append(results, r)
		}
		ended(r)
	}
	if s.HasJUnit() { // first, so that a run that breaks off leaves none of an earlier one
		if _, err := new(Cleaning).removeReports(filepath.Join(s.dir, targetFolder, reportFolder)); err != nil {
			return 0, fmt.Errorf("cannot remove the last test reports: %w", err)
		}
	}
	static := target.Matching(s.Static, filter)
	for _, test := range static {
		started(test.Name)
		r, err := test.Run(ctx)
		if err != nil {
			return 0, err
		}
		record(r)
	}
	if s.HasJUnit() {
		if filteredOut, err = s.junit.Run(ctx, s.dir, filter, started, record); err == nil {
			err = writeReports(filepath.Join(s.dir, targetFolder, reportFolder), results)
		}
	}
	return filteredOut + len(s.Static) - len(static), err
}

// failingLine shows the innermost line of the tests' files that a trace names, if any.
func (s *Suite) failingLine(trace string) string {
	if trace == "" {
		return ""
	}
	for _, frame := range regexp.MustCompile(`(?m)^\tat (\S+)\.[^.\s]+\.[^.\s]+\(([^():]+):(\d+)\)`).FindAllStringSubmatch(trace, -1) {
		src := s.fileOf(frame[1], frame[2])
		if src == nil {
			continue
		}
		lines := strings.Split(src.Text, "\n")
		if n, err := strconv.Atoi(frame[3]); err == nil && n >= 1 && n <= len(lines) {
			return fmt.Sprintf("%*s--> %s:%d\n%d | %s\n", len(frame[3]), "", src.Name, n, n, strings.TrimSpace(lines[n-1]))
		}
	}
	return ""
}

// fileOf returns the file of tests with a base name. Of several, it is the one in the folder of a Java package.
func (s *Suite) fileOf(pkg, base string) (found *diag.Source) {
	namesakes := 0
	for _, src := range s.files {
		if strings.HasSuffix(filepath.ToSlash(src.Name), "/"+strings.ReplaceAll(pkg, ".", "/")+"/"+base) {
			return src
		}
		if filepath.Base(src.Name) == base {
			found, namesakes = src, namesakes+1
		}
	}
	if namesakes > 1 {
		return nil
	}
	return found
}
