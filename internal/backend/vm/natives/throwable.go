package natives

import (
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
)

func throwableMethods() table {
	return table{
		"capture": func(c vm.Call) (vm.Value, error) { return returnRef(c.Backtrace(c.Ref(0))) },
		"decode":  decodeBacktrace,
	}
}

func decodeBacktrace(c vm.Call) (vm.Value, error) {
	frames, class := c.Frames(c.Ref(0)), c.Class("java.lang.StackTraceElement")
	trace := c.NewArray(class, len(frames))
	for i, frame := range frames {
		var file *vm.Object
		if frame.File != "" {
			file = c.NewString(frame.File)
		}
		element, err := c.New(class, "<init>(String,String,String,int)",
			vm.Ref(c.NewString(frame.Class)), vm.Ref(c.NewString(frame.Method)), vm.Ref(file), vm.Int(int32(frame.Line)))
		if err != nil {
			return vm.Value{}, err
		}
		if strings.HasPrefix(frame.Class, "java.") {
			c.SetField(element, "module", vm.Ref(c.NewString("java.base")))
		}
		trace.Refs()[i] = element
	}
	return returnRef(trace)
}
