package build

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

const (
	reportFolder = "test-reports"
	// reportHead starts every report, and is how one is known.
	reportHead = xml.Header + "<!-- Written by batak test. -->\n"
)

// A report is the results of one class, in the form of Surefire's.
type report struct {
	XMLName  xml.Name     `xml:"testsuite"`
	Name     string       `xml:"name,attr"`
	Time     string       `xml:"time,attr"`
	Tests    int          `xml:"tests,attr"`
	Errors   int          `xml:"errors,attr"`
	Skipped  int          `xml:"skipped,attr"`
	Failures int          `xml:"failures,attr"`
	Cases    []reportCase `xml:"testcase"`
}

type reportCase struct {
	Name    string         `xml:"name,attr"`
	Class   string         `xml:"classname,attr"`
	Time    string         `xml:"time,attr"`
	Failure *reportFailure `xml:"failure"`
	Skipped *struct{}      `xml:"skipped"`
	Output  string         `xml:"system-out,omitempty"`
}

type reportFailure struct {
	Message string `xml:"message,attr"`
	Trace   string `xml:",chardata"`
}

func reportOf(class string, results []target.TestResult) report {
	seconds := func(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
	all, total := report{Name: class, Tests: len(results)}, time.Duration(0)
	for _, r := range results {
		c := reportCase{Name: cmp.Or(r.Method, r.Name), Class: class, Time: seconds(r.Elapsed), Output: r.Output}
		if r.Skipped {
			c.Skipped, all.Skipped = &struct{}{}, all.Skipped+1
		} else if r.Failure != "" {
			message, _, _ := strings.Cut(r.Failure, "\n")
			c.Failure, all.Failures = &reportFailure{message, r.Failure}, all.Failures+1
		}
		all.Cases, total = append(all.Cases, c), total+r.Elapsed
	}
	all.Time = seconds(total)
	return all
}

// writeReports writes a file for each class.
func writeReports(dir string, results []target.TestResult) error {
	byClass := map[string][]target.TestResult{}
	for _, r := range results {
		byClass[r.Class] = append(byClass[r.Class], r)
	}
	for class, results := range byClass {
		text, err := xml.MarshalIndent(reportOf(class, results), "", "  ")
		if err == nil {
			// JUnit 4 lets a runner give a class any name.
			err = writeIfChanged(filepath.Join(dir, "TEST-"+url.QueryEscape(class)+".xml"), [][]byte{[]byte(reportHead), text, []byte("\n")})
		}
		if err != nil {
			return fmt.Errorf("cannot write the test report of %s: %w", class, err)
		}
	}
	return nil
}

// removeReports removes batak's reports from dir, if that is their folder, and reports whether it is gone with them.
func (done *Cleaning) removeReports(dir string) (gone bool, err error) {
	if info, err := os.Stat(dir); filepath.Base(dir) != reportFolder || err != nil || !info.IsDir() {
		return false, nil
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return false, err
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		named := strings.HasPrefix(entry.Name(), "TEST-") || atomicfile.IsTemp(entry.Name())
		if info, err := entry.Info(); err == nil && named && info.Mode().IsRegular() && fileStartsWith(path, reportHead) {
			if err := os.Remove(path); err != nil {
				return false, err
			}
			done.Files, done.Size = done.Files+1, done.Size+info.Size()
		}
	}
	info, err := os.Lstat(dir)
	return err == nil && info.IsDir() && os.Remove(dir) == nil, nil // a link is the user's
}
