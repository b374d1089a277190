package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTutorial(t *testing.T) { holdPage(t, "../../../docs/guide/tutorial.md", t.TempDir()) }

func TestDiamondExample(t *testing.T) {
	holdPage(t, filepath.Join(examplesFolder, "diamond", "README.md"), copyOfExample(t, "diamond"))
}

func TestTracingPage(t *testing.T) {
	holdPage(t, "../../../docs/calculi/tracing.md", copyOfExample(t, "files"))
}

func copyOfExample(t *testing.T, name string) string {
	dir := filepath.Join(t.TempDir(), name)
	must(t, os.CopyFS(dir, os.DirFS(filepath.Join(examplesFolder, name))))
	return dir
}

// holdPage requires that a page, played in dir, shows what its commands print.
func holdPage(t *testing.T, path, dir string) {
	path, err := filepath.Abs(path)
	must(t, err)
	page := strings.ReplaceAll(readFile(t, path), "\r\n", "\n")
	played := playPage(t, dir, page)
	if *update {
		must(t, os.WriteFile(path, []byte(played), 0o644))
	} else if diff := cmp.Diff(page, played); diff != "" {
		t.Errorf("-page +played:\n%s\nif the change is meant, run: go test ./cmd/internal/cli -run %s -update", diff, t.Name())
	}
}

func TestReadmeFirstProject(t *testing.T) {
	_, rest, _ := strings.Cut(strings.ReplaceAll(readFile(t, "../../../README.md"), "\r\n", "\n"), "\n## A first project\n")
	section, _, _ := strings.Cut(rest, "\n## ")
	if !strings.Contains(section, "$ batak run") {
		t.Fatal("README.md has no first project to run")
	}
	if diff := cmp.Diff(section, playPage(t, t.TempDir(), section)); diff != "" {
		t.Errorf("-README.md +played:\n%s", diff)
	}
}

// playPage does what a page says, in dir and with an empty default registry: it saves each block that follows
// "save this as `FILE`:", and runs the commands of each console block. It returns the page with what they printed.
func playPage(t *testing.T, dir, page string) string {
	t.Setenv("BATAK_HOME", filepath.Join(t.TempDir(), "tutorial-home"))
	t.Setenv("BATAK_REGISTRY", "")
	t.Chdir(dir)

	block := regexp.MustCompile("(?s)(?:[Ss]ave this as `([^`]+)`:\n\n)?```(\\w+)\n(.*?)```\n")
	return block.ReplaceAllStringFunc(page, func(text string) string {
		switch parts := block.FindStringSubmatch(text); {
		case parts[1] != "":
			must(t, os.WriteFile(parts[1], []byte(parts[3]), 0o666))
		case parts[2] == "console":
			return "```console\n" + playConsole(t, parts[3]) + "```\n"
		default:
			t.Errorf("this block is neither saved nor run:\n%s", text)
		}
		return text
	})
}

// playConsole runs the lines that start with "$ ", and returns them, each with its output.
func playConsole(t *testing.T, block string) string {
	var transcript strings.Builder
	for line := range strings.Lines(block) {
		command, ok := strings.CutPrefix(line, "$ ")
		if !ok {
			continue
		}
		transcript.WriteString(line)
		switch words := strings.Fields(command); words[0] {
		case "cd":
			must(t, os.Chdir(words[1]))
		case "cat":
			for _, file := range words[1:] {
				transcript.WriteString(strings.ReplaceAll(readFile(t, file), "\r\n", "\n"))
			}
		case "cp":
			must(t, os.WriteFile(words[2], []byte(readFile(t, words[1])), 0o666))
		case "rm":
			for _, file := range words[1:] {
				must(t, os.Remove(file))
			}
		case "batak":
			var output strings.Builder
			status := Main(words[1:], strings.NewReader(""), &output, &output)
			if (status != 0) != strings.Contains(output.String(), "error[") || strings.Contains(output.String(), "error[usage]") {
				t.Errorf("%s: status %d after\n%s", command, status, &output)
			}
			transcript.WriteString(asOnThePage(output.String()))
		default:
			t.Fatalf("cannot run %s", command)
		}
	}
	return transcript.String()
}

// asOnThePage evens out what differs from run to run: times, the home folder and the system's separator.
func asOnThePage(output string) string {
	output = strings.ReplaceAll(output, `\`, "/")
	output = regexp.MustCompile(`\S*/tutorial-home`).ReplaceAllString(output, "~/.batak")
	output = regexp.MustCompile(`\d+\.\d\ds\b`).ReplaceAllString(output, "0.01s")
	return regexp.MustCompile(`\n+$`).ReplaceAllString(output, "\n")
}
