#!/bin/sh
# Two libraries, one built on jline 1 and one on jline 2, in one program: first with plain java, then with batak.
# It fails unless each step ends as described. All that it writes goes into a temporary folder.
#
#   BATAK            the batak to use; by default it is built from this checkout
#   JLINE1, JLINE2   the jars; by default those of Debian's libjline-java and libjline2-java
set -eu

fail() {
	printf 'run.sh: %s\n' "$*" >&2
	exit 1
}

absolute() {
	case $1 in
	/*) printf '%s\n' "$1" ;;
	*) printf '%s\n' "$PWD/$1" ;;
	esac
}

# expect STATUS TEXT COMMAND... shows a command and its output, which must hold TEXT.
expect() {
	wanted=$1 text=$2
	shift 2
	printf '$ %s\n' "$*"
	status=0
	"$@" >"$work/output" 2>&1 </dev/null || status=$?
	cat "$work/output"
	[ "$status" -eq "$wanted" ] || fail "expected status $wanted, found $status"
	printed "$text"
}

printed() { grep -qF -- "$1" "$work/output" || fail "expected the output to hold: $1"; }

batak() { "$tool" "$@"; }

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH
command -v javac >/dev/null || fail "found no javac: install a JDK, 17 or later"
cp "${JLINE1:-/usr/share/java/jline.jar}" "$work/jline1.jar" || fail "install libjline-java, or set JLINE1"
cp "${JLINE2:-/usr/share/java/jline2.jar}" "$work/jline2.jar" || fail "install libjline2-java, or set JLINE2"
if [ -n "${BATAK:-}" ]; then
	tool=$(command -v "$BATAK") || fail "BATAK names no program: $BATAK"
	tool=$(absolute "$tool")
else
	tool=$work/batak
	(cd "$here/../.." && go build -o "$tool" ./cmd/batak)
fi
export BATAK_HOME="$work/home" BATAK_REGISTRY="$work/registry"
cp -R "$here/app" "$here/mistake" "$work"
cd "$work"

# library NAME JLINE compiles one of the two libraries into NAME.jar.
library() {
	javac -cp "$2" -d "classes/$1" "$here/$1"/*.java
	jar cf "$1.jar" -C "classes/$1" .
}
library prompt jline1.jar
library pager jline2.jar
javac -cp prompt.jar:pager.jar:jline1.jar:jline2.jar -d . app/src/Main.java

echo "# Plain Java compiles the program, which then dies whichever jline comes first."
expect 1 IncompatibleClassChangeError java -cp jline1.jar:jline2.jar:prompt.jar:pager.jar:. Main
expect 1 IncompatibleClassChangeError java -cp jline2.jar:jline1.jar:prompt.jar:pager.jar:. Main

printf '\n%s\n' "# batak takes the same four jars, unchanged, and the same Main.java."
expect 0 "Imported jline 1.0.0" batak import jline1.jar --name jline --version 1.0.0
expect 0 "Imported jline 2.14.6" batak import jline2.jar --name jline --version 2.14.6
expect 0 "Imported prompt 1.0.0" batak import prompt.jar --name prompt --version 1.0.0 --dep jline@1.0
expect 0 "Imported pager 1.0.0" batak import pager.jar --name pager --version 1.0.0 --dep jline@2.14
expect 0 "prompt, on jline 1: 80 columns" batak run -q --target jvm -C app
printed "pager, on jline 2: 24 rows"

printf '\n%s\n' "# Passing one library's Terminal to the other is refused before anything runs."
expect 1 "expected [2]jline.Terminal, found [1]jline.Terminal" batak check -q --target jvm -C mistake
