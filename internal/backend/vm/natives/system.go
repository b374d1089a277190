package natives

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"math/big"
	"os"
	"runtime"
	"time"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// systemMethods serves System and SystemProperties.
func systemMethods() table {
	start := time.Now()
	return table{
		"standardStream": func(c vm.Call) (vm.Value, error) {
			stream, err := c.New(c.Class("java.io.PrintStream"), "<init>(int)", vm.Int(c.Int(0)))
			return vm.Ref(stream), err
		},
		"standardInput":     standardInput,
		"setIn":             streamSetter("in"),
		"setOut":            streamSetter("out"),
		"setErr":            streamSetter("err"),
		"exit":              func(c vm.Call) (vm.Value, error) { return vm.Value{}, c.Exit(intArg(c, 0)) },
		"currentTimeMillis": func(vm.Call) (vm.Value, error) { return vm.Long(time.Now().UnixMilli()), nil },
		"nanoTime":          func(vm.Call) (vm.Value, error) { return vm.Long(start.UnixNano() + int64(time.Since(start))), nil },
		"getenv":            lookUp(os.LookupEnv),
		"initial": func(c vm.Call) (vm.Value, error) {
			return lookUp(func(key string) (string, bool) { return property(key, c.Dir()) })(c)
		},
	}
}

func clockMethods() table {
	return table{
		"epochNanos": func(vm.Call) (vm.Value, error) { return vm.Long(time.Now().UnixNano()), nil },
		"localText": func(c vm.Call) (vm.Value, error) {
			return returnText(c, time.UnixMilli(c.Long(0)).Format("Mon Jan 02 15:04:05 MST 2006"))
		},
		"zoneOffset": func(c vm.Call) (vm.Value, error) {
			_, offset := time.Unix(c.Long(0), 0).Zone()
			return returnInt(offset)
		},
	}
}

func secureBits(vm.Call) (vm.Value, error) {
	n, err := rand.Int(rand.Reader, new(big.Int).Lsh(big.NewInt(1), 64))
	if err != nil {
		return vm.Value{}, fmt.Errorf("drawing random bits: %w", err)
	}
	return vm.Long(lowBits(n)), nil
}

func streamSetter(field string) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		c.SetStatic(c.Class("java.lang.System"), field, vm.Ref(c.Ref(0)))
		return returnVoid()
	}
}

func lookUp(find func(key string) (string, bool)) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		if value, ok := find(c.Ref(0).Text()); ok {
			return returnText(c, value)
		}
		return returnRef(nil)
	}
}

// property returns the value with which a system property starts, for a program that works in dir.
func property(key, dir string) (string, bool) {
	var value string
	switch key {
	case "line.separator":
		value = "\n"
	case "file.separator":
		value = string(os.PathSeparator)
	case "path.separator":
		value = string(os.PathListSeparator)
	case "file.encoding", "native.encoding":
		value = "UTF-8"
	case "java.version", "java.specification.version":
		value = "17"
	case "java.io.tmpdir":
		value = os.TempDir()
	case "os.name":
		value = cmp.Or(map[string]string{"linux": "Linux", "darwin": "Mac OS X", "windows": "Windows"}[runtime.GOOS], runtime.GOOS)
	case "os.arch":
		value = cmp.Or(map[string]string{"arm64": "aarch64", "386": "x86"}[runtime.GOARCH], runtime.GOARCH)
	case "user.name":
		value = cmp.Or(os.Getenv("USER"), os.Getenv("USERNAME"), "?")
	case "user.dir":
		if value = dir; dir == "" {
			value, _ = os.Getwd() // a property that cannot be found out is unset
		}
	case "user.home":
		value, _ = os.UserHomeDir()
	}
	return value, value != ""
}

func printStreamMethods() table {
	newline := []byte{'\n'}
	return table{
		"printStandard": func(c vm.Call) (vm.Value, error) {
			s, endLine := c.Ref(1), c.Bool(2)
			if !endLine && s.IsWide() && isHighSurrogate(rune(s.CharAt(s.Len()-1))) {
				return returnBool(false)
			}
			writeStandard(c, encodeUTF8(s))
			if endLine {
				writeStandard(c, newline)
			}
			return returnBool(true)
		},
		"writeStandard": func(c vm.Call) (vm.Value, error) {
			writeStandard(c, vm.Elements[byte](c.Ref(1))[c.Int(2):][:c.Int(3)])
			return returnVoid()
		},
		"flushStandard": func(c vm.Call) (vm.Value, error) {
			c.Flush()
			return returnVoid()
		},
	}
}

// writeStandard writes to the stream whose descriptor is the first argument.
func writeStandard(c vm.Call, data []byte) {
	stream := c.Stdout()
	if c.Int(0) == 2 {
		stream = c.Stderr()
	}
	_, _ = stream.Write(data) // the runtime's streams never fail
}
