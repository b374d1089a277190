# shellcheck shell=sh
# What the examples with real jars share. Each run.sh reads this file, which gives it a batak, and a temporary
# folder, $work, with a registry, a home and a copy of the example's app.
#
#   BATAK   the batak to use; by default it is built from this checkout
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

# maven ARGUMENT... runs mvn in the work folder, and shows its output only if it fails.
maven() {
	command -v mvn >/dev/null || fail "found no mvn: install Maven"
	(cd "$work" && mvn --batch-mode --quiet "$@") >"$work/output" 2>&1 || fail "mvn $* failed: $(cat "$work/output")"
}

# fetch NAME GROUP:ARTIFACT:VERSION has Maven copy that artifact to NAME.jar in the work folder.
fetch() {
	maven dependency:copy -Dartifact="$2" -DoutputDirectory="fetched/$1"
	mv "$work/fetched/$1"/*.jar "$work/$1.jar"
}

# use_local_repository has batak read what Maven has fetched, and nothing else.
use_local_repository() {
	maven help:evaluate -Dexpression=settings.localRepository -Doutput="$work/local-repository"
	echo '<settings/>' >"$work/settings.xml"
	BATAK_MAVEN=$(cat "$work/local-repository")
	export BATAK_MAVEN BATAK_MAVEN_SETTINGS="$work/settings.xml"
}

# runs_as_expected checks what app prints against expected.out: under batak run, and from the jar that batak builds.
runs_as_expected() {
	expect 0 "" batak run -q -C app
	diff "$here/expected.out" "$work/output" || fail "batak run did not print expected.out"
	batak build -q -C app
	expect 0 "" java -jar app/target/app.jar
	diff "$here/expected.out" "$work/output" || fail "the built jar did not print expected.out"
}

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH
command -v javac >/dev/null || fail "found no javac: install a JDK, 17 or later"
if [ -n "${BATAK:-}" ]; then
	tool=$(command -v "$BATAK") || fail "BATAK names no program: $BATAK"
	tool=$(absolute "$tool")
else
	tool=$work/batak
	(cd "$here/../.." && go build -o "$tool" ./cmd/batak)
fi
export BATAK_HOME="$work/home" BATAK_REGISTRY="$work/registry"
cp -R "$here/app" "$work"
