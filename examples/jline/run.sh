#!/bin/sh
# Two libraries, one built on jline 1 and one on jline 2, in one program: first with plain java, then with batak.
# It fails unless each step ends as described.
#
#   JLINE1, JLINE2   the jars; by default those of Debian's libjline-java and libjline2-java
. "$(dirname -- "$0")/../jars.sh"

cp "${JLINE1:-/usr/share/java/jline.jar}" "$work/jline1.jar" || fail "install libjline-java, or set JLINE1"
cp "${JLINE2:-/usr/share/java/jline2.jar}" "$work/jline2.jar" || fail "install libjline2-java, or set JLINE2"
cp -R "$here/mistake" "$work"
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
