package linkage

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// An Ignored is an annotation on a class that is handed to a library which knows only another release of it.
type Ignored struct {
	User               Ref // the method that has the class at hand, and calls Callee
	Callee             Ref
	Reader             *Jar // of Callee
	Class              string
	Annotation, Wanted string
	Holder, WantedFrom *Jar
}

// Ignored finds them in a program's methods. Moved gives the first name of each class that has been renamed.
//
// A method is taken to hand each class that it names to each library method that accepts any object or class.
// It is left alone if one of those libraries knows the annotation, or if the class has both.
func (l *Linker) Ignored(program *Jar, moved map[string]string) (found []Ignored) {
	namesakes := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(moved)) {
		namesakes[moved[name]] = append(namesakes[moved[name]], name)
	}
	for _, c := range l.own(program) {
		for i := range c.members {
			for _, f := range l.handedAnnotations(c, &c.members[i]) {
				first := cmp.Or(moved[f.Annotation], f.Annotation)
				for _, name := range append([]string{first}, namesakes[first]...) {
					if wanted := l.load(f.Reader, name); wanted != nil && f.Reader.mentions(name) && !slices.Contains(l.load(program, f.Class).annotations, name) {
						f.Wanted, f.WantedFrom = name, wanted.jar
						found = append(found, f)
					}
				}
			}
		}
	}
	return found
}

// mentions reports whether the jar declares a class, or names it in code.
func (s *Summary) mentions(class string) bool { return slices.Contains(s.texts, class) }

// handedAnnotations pairs the library methods that m calls with the annotations at hand that none of their jars knows.
func (l *Linker) handedAnnotations(c *class, m *member) (handed []Ignored) {
	var calls []Ignored
	for _, u := range m.uses {
		if owner := l.load(c.jar, u.Class); owner != nil && owner.jar != nil && owner.jar != c.jar && takesAnything(u.Ref) {
			calls = append(calls, Ignored{User: c.ref(m), Callee: u.Ref, Reader: owner.jar})
		}
	}
	if len(calls) == 0 {
		return nil
	}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(m.named()))) {
		subject := l.load(c.jar, name)
		if subject == nil || subject.jar != c.jar {
			continue
		}
		for _, annotation := range subject.annotations {
			held := l.load(c.jar, annotation)
			if held == nil || held.jar == nil || slices.ContainsFunc(calls, func(f Ignored) bool { return f.Reader.mentions(annotation) }) {
				continue
			}
			for _, f := range calls {
				f.Class, f.Annotation, f.Holder = name, annotation, held.jar
				handed = append(handed, f)
			}
		}
	}
	return handed
}

func takesAnything(method Ref) bool {
	parameters, _, isMethod := strings.Cut(method.Descriptor, ")")
	return isMethod && slices.ContainsFunc(classfile.ClassesIn(parameters), func(class string) bool {
		return class == "java/lang/Object" || class == "java/lang/Class" || class == "java/lang/reflect/Type"
	})
}

// annotationsIn returns the sorted classes of the annotations that reflection sees in a class (JVMS 4.7.16, 4.7.18).
func annotationsIn(c *classfile.Class) (names []string) {
	for _, m := range slices.Concat(c.Fields, c.Methods, []classfile.Member{{Attributes: c.Attributes}}) {
		if data, ok := c.Attribute(m.Attributes, "RuntimeVisibleAnnotations"); ok {
			names = append(names, readAnnotations(c.Pool, c.Pool.Reader(data))...)
		}
		if data, ok := c.Attribute(m.Attributes, "RuntimeVisibleParameterAnnotations"); ok {
			r := c.Pool.Reader(data)
			r.Repeat(int(r.U1()), func() { names = append(names, readAnnotations(c.Pool, r)...) })
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func readAnnotations(pool classfile.Pool, r *classfile.Reader) (names []string) {
	r.Table(func() {
		names = append(names, classfile.ClassesIn(pool.Text(r.Index(classfile.TagUtf8)))...)
		skipElements(r, 0)
	})
	return names
}

// maxNesting keeps a damaged annotation from using up the stack.
const maxNesting = 100

func skipElements(r *classfile.Reader, depth int) {
	r.Table(func() {
		r.U2() // the name
		skipValue(r, depth+1)
	})
}

func skipValue(r *classfile.Reader, depth int) {
	switch tag := r.U1(); {
	case depth > maxNesting:
		r.Failf("its annotations are nested too deeply")
	case tag == '[':
		r.Table(func() { skipValue(r, depth+1) })
	case tag == '@':
		r.U2()
		skipElements(r, depth)
	case tag == 'e':
		r.U4()
	default:
		r.U2()
	}
}
