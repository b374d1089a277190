package vm

import (
	"bufio"
	"cmp"
	"fmt"
	"io"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Options are the surroundings of a run.
type Options struct {
	Dir            string    // the absolute path of the working folder; "" is the process's own
	Stdin          io.Reader // nil is empty
	Stdout, Stderr io.Writer // nil discards
	Assertions     bool
	Natives        Natives
	MaxHeap        int // in bytes, for the whole process; 0 is 4 GiB
}

// A Machine holds the classes, the static state and the stack of one running program.
type Machine struct {
	callStack
	cancellation
	budget  int    // the bytes left to allocate before the heap is checked
	ballast []byte // see checkHeap

	program *typed.Program
	unit    *lower.Unit
	options Options

	console console
	stdin   *bufio.Reader
	stdout  io.Writer
	stderr  io.Writer

	classes     []*Class // by id
	byID        map[types.ClassID]*Class
	bySymbol    map[*types.Class]*Class
	byName      map[string]*Class // the library's
	primitives  [types.Double + 1]*Class
	holds       map[*typed.Local]typed.Expr // what each hidden local was set to, for messages
	lambdas     map[*typed.Lambda]*Class
	methods     map[*types.Method]*method
	selectors   int
	majors      map[string]int // how many the program holds of each package
	interned    map[string]*Object
	boxes       [types.Double + 1]*boxer
	atExit      []func()
	hashSeed    uint32
	concatenate Buffer // reused by every concatenation

	objectClass, stringClass *Class
}

// New returns a machine that is ready to run program. It loads nothing yet.
func New(program *typed.Program, options Options) *Machine {
	options.MaxHeap = cmp.Or(options.MaxHeap, defaultMaxHeap)
	m := &Machine{
		budget:   firstHeapCheck,
		program:  program,
		options:  options,
		byID:     map[types.ClassID]*Class{},
		bySymbol: map[*types.Class]*Class{},
		byName:   map[string]*Class{},
		unit:     lower.New(program).NewUnit(),
		holds:    map[*typed.Local]typed.Expr{},
		lambdas:  map[*typed.Lambda]*Class{},
		methods:  map[*types.Method]*method{},
		majors:   map[string]int{},
		interned: map[string]*Object{},
		hashSeed: 0x9E3779B9,
	}
	m.initStack()
	m.stdout = &stream{&m.console, options.Stdout}
	m.stderr = &stream{&m.console, options.Stderr}
	for id := range program.Releases {
		if id.Versioned() {
			m.majors[id.Package]++
		}
	}
	return m
}

// A fault is a failure of the tool and not of the program, such as a symbol that cannot be linked.
// It is raised as a panic, and ends the run with an error.
type fault string

func (f fault) Error() string { return string(f) }

func faultf(format string, args ...any) fault { return fault(fmt.Sprintf(format, args...)) }
