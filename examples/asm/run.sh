#!/bin/sh
# One program on ASM 3 and ASM 9, first with javac, then with batak. It fails unless each step ends as described.
. "$(dirname -- "$0")/../jars.sh"

fetch asm3 asm:asm:3.3.1
fetch asm9 org.ow2.asm:asm:9.7.1
cd "$work"

echo "# Without the majors in its imports, the program is plain Java, and ASM 3 hides the ASM 9 that it needs too."
mkdir plain
for source in app/src/*.java; do
	sed 's/^import \[[0-9]*\]/import /' "$source" >"plain/${source##*/}"
done
expect 1 "Rewriter.java" javac -Xmaxerrs 1 -cp asm3.jar:asm9.jar -d plain plain/*.java

printf '\n%s\n' "# batak takes both jars, unchanged."
expect 0 "Imported asm 3.3.1" batak import asm3.jar --name asm --version 3.3.1
expect 0 "Imported asm 9.7.1" batak import asm9.jar --name asm --version 9.7.1
runs_as_expected
