// Package natives implements the native methods of the embedded Java library, but for the few that belong to the
// runtime's object model.
//
// A method is native where Java cannot express it, or where it would loop over characters or elements. Each class has
// a function that returns its table, which is built only when a program first calls one of those methods.
package natives

import (
	"fmt"

	"github.com/batak-lang/batak/internal/backend/vm"
)

type table = map[string]vm.Native

// For returns the native methods of a class such as "java.lang.Math". It is a vm.Natives.
func For(class string) map[string]vm.Native {
	switch class {
	case "java.io.PrintStream":
		return printStreamMethods()
	case "java.io.BufferedReader":
		return table{"lineEnd": lineEnd("\n\r")}
	case "java.io.File", "java.nio.file.FilePath":
		return fileMethods()
	case "java.io.FileInputStream", "java.io.FileOutputStream", "java.io.InputStream$Standard":
		return streamMethods()
	case "java.nio.file.Files":
		return filesMethods()
	case "java.util.Scanner":
		return scannerMethods()
	case "java.lang.Character":
		return characterMethods()
	case "java.lang.Class":
		return classMethods()
	case "java.lang.Double", "java.lang.Float", "java.lang.Long", "java.lang.Numerals":
		return numberMethods()
	case "java.lang.Math":
		return mathMethods()
	case "java.math.BigInteger":
		return bigIntegerMethods()
	case "java.lang.String":
		return stringMethods()
	case "java.lang.StringBuilder":
		return builderMethods()
	case "java.lang.System", "java.lang.SystemProperties":
		return systemMethods()
	case "java.lang.Throwable":
		return throwableMethods()
	case "java.time.Times", "java.util.Date", "java.text.SimpleDateFormat":
		return clockMethods()
	case "java.util.UUID":
		return table{"secureBits": secureBits}
	case "java.util.FormatSpecifier":
		return formatMethods()
	case "java.util.regex.Pattern", "java.util.regex.Matcher":
		return regexMethods()
	case "java.util.Arrays":
		return arraysMethods()
	}
	return nil
}

func returnInt(n int) (vm.Value, error)        { return vm.Int(int32(n)), nil }
func returnBool(b bool) (vm.Value, error)      { return vm.Bool(b), nil }
func returnDouble(v float64) (vm.Value, error) { return vm.Double(v), nil }
func returnRef(o *vm.Object) (vm.Value, error) { return vm.Ref(o), nil }
func returnVoid() (vm.Value, error)            { return vm.Value{}, nil }

func returnText(c vm.Call, text string) (vm.Value, error) { return vm.Ref(c.NewString(text)), nil }

// throw throws an exception of java.lang.
func throw(c vm.Call, class, format string, args ...any) (vm.Value, error) {
	return vm.Value{}, c.Throw("java.lang."+class, fmt.Sprintf(format, args...))
}

// intArg returns an argument of type int.
func intArg(c vm.Call, i int) int { return int(c.Int(i)) }

// within reports whether [start, end) is a range in something of the length.
func within(start, end, length int) bool { return 0 <= start && start <= end && end <= length }
