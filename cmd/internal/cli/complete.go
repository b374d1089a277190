package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
)

// The completers in this file are values for a command's ValidArgsFunction. They write nothing and report nothing:
// where the project or the registry cannot be read, they have nothing to offer.

// completePackages offers NAME from the registry.
func (a *app) completePackages(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	return a.complete(args, typed, func() (words []string) {
		names, _ := browse.PublishedNames(cmd.Context(), a.config)
		for _, name := range names {
			words = append(words, string(name))
		}
		return words
	})
}

// completeReleases offers NAME from the registry, and after an "@" its versions, newest first.
func (a *app) completeReleases(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	written, _, versioned := strings.Cut(typed, "@")
	if !versioned {
		return a.completePackages(cmd, args, typed)
	}
	return a.complete(args, typed, func() (words []string) {
		name, err := manifest.ParseName(written)
		if err != nil {
			return nil
		}
		versions, _ := browse.PublishedVersions(cmd.Context(), a.config, name)
		for _, p := range slices.Backward(versions) {
			word := written + "@" + p.Version.String()
			if p.Yanked {
				word = cobra.CompletionWithDesc(word, "yanked")
			}
			words = append(words, word)
		}
		return words
	})
}

// completeListed offers NAME, NAME@MAJOR and GROUP:ARTIFACT from the project's manifest.
func (a *app) completeListed(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	return a.completeMajors(args, typed, (*project.Project).Listed, (*project.Project).ListedArtifacts)
}

// completeDependencies offers the same for all that the project needs, directly or not.
func (a *app) completeDependencies(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	return a.completeMajors(args, typed, func(p *project.Project) []manifest.ID { return append(p.Held(), p.Listed()...) },
		func(p *project.Project) []string { return append(p.HeldArtifacts(), p.ListedArtifacts()...) })
}

func (a *app) completeMajors(args []string, typed string, ids func(*project.Project) []manifest.ID, artifacts func(*project.Project) []string) ([]string, cobra.ShellCompDirective) {
	return a.complete(args, typed, func() (words []string) {
		p, err := project.Open(a.config)
		if err != nil {
			return nil
		}
		for _, id := range slices.SortedStableFunc(slices.Values(ids(p)), manifest.ID.Compare) {
			if strings.Contains(typed, "@") {
				words = append(words, fmt.Sprintf("%s@%d", id.Name, id.Version.Major))
			} else {
				words = append(words, string(id.Name))
			}
		}
		return append(slices.CompactFunc(words, strings.EqualFold), slices.Compact(slices.Sorted(slices.Values(artifacts(p))))...)
	})
}

// complete keeps the words that start with what is typed, in any letter case, and are not on the command line yet.
func (a *app) complete(args []string, typed string, words func() []string) ([]string, cobra.ShellCompDirective) {
	const directive = cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveKeepOrder
	// Cobra reads the flags of a line to complete only after the usual call of start.
	if a.start() != nil {
		return nil, directive
	}
	return slices.DeleteFunc(words(), func(word string) bool {
		return !strings.HasPrefix(strings.ToLower(word), strings.ToLower(typed)) || slices.Contains(args, word)
	}), directive
}

// completeUpTo limits a completer to a command's first n arguments.
func completeUpTo(n int, completer cobra.CompletionFunc) cobra.CompletionFunc {
	return func(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
		if len(args) >= n {
			return nil, cobra.ShellCompDirectiveNoFileComp
		}
		return completer(cmd, args, typed)
	}
}

// completeFlag offers a few words for the value of a flag that cmd has.
func completeFlag(cmd *cobra.Command, flag string, words ...string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)) // fails only for an unknown flag
}
