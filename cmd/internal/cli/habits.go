package cli

// What to write in place of the commands and flags of Cargo and the go command. Each function returns "" for a word that
// it does not know.

// releaseAdvice answers Cargo's --release, which takes no number.
const releaseAdvice = "for an optimised build, leave it out: there is only one kind of build; to build for Java 11, write --release 11"

func insteadOfCommand(name string) string {
	switch name {
	case "generate-lockfile", "tidy":
		return "`batak lock` brings batak.lock up to date"
	case "get", "install":
		return "`batak add NAME` adds a dependency; `batak build` makes one file that runs anywhere"
	case "uninstall":
		return "`batak remove NAME` removes a dependency"
	case "upgrade":
		return "`batak update` moves to the newest release of each major, and names newer majors; `batak outdated` only reports"
	case "fetch", "download":
		return "`batak check` keeps what it downloads for --offline; `batak vendor DIR` copies all releases into a folder"
	case "login", "logout":
		return "credentials come from the Docker configuration: run `docker " + name + " HOST`"
	case "package":
		return "`batak publish --dry-run` makes every check of a release; `batak build` makes a runnable file"
	case "metadata", "list", "graph":
		return "`batak tree` shows the dependencies, and with --json gives them as data"
	}
	return ""
}

// insteadOfFlag takes the flag without its dashes.
func insteadOfFlag(command, flag string) string {
	switch command + " " + flag {
	case "test nocapture", "test no-capture", "test v":
		return "--show-output shows what passing tests print"
	case "batak v":
		return "-V prints the version"
	case "tree i", "tree invert":
		return "`batak why NAME` shows what depends on a package"
	case "update p", "update package":
		return "write `batak update NAME`"
	case "update precise":
		return "`batak update NAME@VERSION` moves a package to that release"
	case "add version", "add vers", "yank version", "yank vers", "info version":
		return "write the version after the name, as in `batak " + command + " Base@1.2.0`"
	case "add git":
		return "a dependency comes from the registry or a folder: clone the repository, and name it with --path"
	case "publish allow-dirty":
		return "leave it out: publish does not look at version control"
	case "new bin", "init bin":
		return "leave it out: a project is a program unless --lib is given"
	case "run bin":
		return "name the class to run in batak.toml, as main = \"Main\" under [package]"
	}
	switch flag {
	case "release", "profile":
		return "leave it out: there is only one kind of build"
	case "manifest-path", "p", "package":
		return "-C DIR names the project's folder"
	case "message-format":
		return "--json prints diagnostics and data as JSON"
	}
	return ""
}
