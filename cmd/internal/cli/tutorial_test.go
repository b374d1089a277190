package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTutorial(t *testing.T) {
	path, err := filepath.Abs("../../../docs/guide/tutorial.md")
	must(t, err)
	page := strings.ReplaceAll(readFile(t, path), "\r\n", "\n")
	played := playPage(t, page)
	if *update {
		must(t, os.WriteFile(path, []byte(played), 0o644))
	} else if diff := cmp.Diff(page, played); diff != "" {
		t.Errorf("-page +played:\n%s\nif the change is meant, run: go test ./cmd/internal/cli -run Tutorial -update", diff)
	}
}

func TestReadmeFirstProject(t *testing.T) {
	_, rest, _ := strings.Cut(strings.ReplaceAll(readFile(t, "../../../README.md"), "\r\n", "\n"), "\n## A first project\n")
	section, _, _ := strings.Cut(rest, "\n## ")
	if !strings.Contains(section, "$ batak run") {
		t.Fatal("README.md has no first project to run")
	}
	if diff := cmp.Diff(section, playPage(t, section)); diff != "" {
		t.Errorf("-README.md +played:\n%s", diff)
	}
}

// playPage does what a page says, in an empty folder with an empty registry: it saves each block that follows
// "save this as `FILE`:", and runs the commands of each console block. It returns the page with what they printed.
func playPage(t *testing.T, page string) string {
	t.Setenv("BATAK_HOME", filepath.Join(t.TempDir(), "tutorial-home"))
	t.Setenv("BATAK_REGISTRY", "")
	t.Chdir(t.TempDir())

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
		case "rm":
			for _, file := range words[1:] {
				must(t, os.Remove(file))
			}
		case "batak":
			var output strings.Builder
			status := Main(words[1:], strings.NewReader(""), &output, &output)
			if (status != 0) != strings.Contains(output.String(), "error[") {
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
