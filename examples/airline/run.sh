#!/bin/sh
# Guice and Airline, first on Maven's class path, then with batak. It fails unless each step ends as described.
. "$(dirname -- "$0")/../jars.sh"
cd "$work"

maven -f app dependency:build-classpath -Dmdep.outputFile="$work/classpath"
maven dependency:get -Dartifact=com.google.guava:guava:12.0
use_local_repository

echo "# Maven picks the Guava of Guice, which has lost a method that Airline calls."
expect 1 "NoSuchMethodError" java -cp "$(cat classpath)" app/src/Main.java
expect 1 "Objects.firstNonNull" batak conflicts -q app/pom.xml
printed "fix: no version tried"

printf '\n%s\n' "# batak gives Airline the Guava that it asked for."
runs_as_expected
expect 0 "firstNonNull" batak why -q -C app com.google.guava:guava
