#!/bin/sh
# One program copies a table from HSQLDB 1.8 to HSQLDB 2. It fails unless each step ends as described.
. "$(dirname -- "$0")/../jars.sh"

fetch hsqldb1 hsqldb:hsqldb:1.8.0.10
fetch hsqldb2 org.hsqldb:hsqldb:2.7.2
cd "$work"

expect 0 "Imported hsqldb 1.8.0 (from 1.8.0.10)" batak import hsqldb1.jar --name hsqldb --version 1.8.0.10
expect 0 "Imported hsqldb 2.7.2" batak import hsqldb2.jar --name hsqldb --version 2.7.2
runs_as_expected
