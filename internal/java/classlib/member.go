package classlib

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// namesakes are the members of a class that have one name. They are resolved together, when the name is first looked
// up, since resolving a member reads each class that it mentions. A member that mentions a missing class is left out.
type namesakes struct {
	once    sync.Once
	field   *types.Field
	methods []*types.Method
	places  []int // of each method in the class file
}

// named returns the resolved members of that name, or nil if the class file has none.
func (c *class) named(name string) *namesakes {
	c.indexOnce.Do(func() {
		all := make([]namesakes, 0, len(c.components)+len(c.fields)+len(c.methods))
		c.byName = make(map[string]*namesakes, cap(all))
		for _, members := range [...][]member{c.components, c.fields, c.methods} {
			for i := range members {
				all = all[:len(all)+1]
				c.byName[members[i].name] = &all[len(all)-1]
			}
		}
	})
	n := c.byName[name]
	if n != nil {
		n.once.Do(func() {
			c.symbol.Header() // for the bounds of the type parameters
			n.field = c.resolveField(name)
			n.methods, n.places = c.resolveMethods(name)
		})
	}
	return n
}

func (c *class) resolveField(name string) *types.Field {
	for _, m := range c.components {
		if m.name == name && c.symbol.Kind == types.KindRecord {
			if f := c.field(m); f != nil {
				f.Flags = types.Private | types.Final | types.Implicit
				return f
			}
		}
	}
	for i := range c.fields {
		if m := &c.fields[i]; m.name == name {
			if f := c.field(*m); f != nil && (f.Flags.Has(types.Public|types.Protected) || !c.library.config.HidesPackageFields) {
				return f
			}
		}
	}
	return nil
}

func (c *class) resolveMethods(name string) (methods []*types.Method, places []int) {
	seen := map[string]bool{} // the JVM, unlike Java, tells methods apart by their results too
	for i := range c.methods {
		m := &c.methods[i]
		if m.name != name || !c.shows(*m) {
			continue
		}
		if params, _, _ := strings.Cut(m.descriptor, ")"); !seen[params] {
			if method := c.method(*m); method != nil {
				seen[params] = true
				methods, places = append(methods, method), append(places, i)
			}
		}
	}
	return slices.Clip(methods), places
}

// LoadNamed implements types.NameLoader.
func (c *class) LoadNamed(name string) (*types.Field, []*types.Method) {
	if n := c.named(name); n != nil {
		return n.field, n.methods
	}
	return nil, nil
}

// LoadMembers implements types.Loader.
func (c *class) LoadMembers(_ *types.Class, into *types.Members) {
	for _, m := range slices.Concat(c.components, c.fields) {
		if f := c.named(m.name).field; f != nil && into.Field(f.Name) == nil {
			into.AddField(f)
			if f.Flags.Has(types.Implicit) {
				into.Components = append(into.Components, f)
			}
		}
	}
	for place, m := range c.methods {
		n := c.named(m.name)
		if i, found := slices.BinarySearch(n.places, place); found {
			into.AddMethod(n.methods[i])
		}
	}
}

func (c *class) shows(m member) bool {
	if m.access.Has(classfile.Bridge) || m.preview {
		return false
	}
	if m.name == types.ConstructorName {
		return !c.symbol.IsInterface()
	}
	return m.name != "<clinit>" && c.library.spellable(MemberName, m.name)
}

// parse reads the descriptor or the signature of m, and says whether every type in it is good, or else is lacking.
func (c *class) parse(m member, text string, read func(*parser)) (good, lacking bool) {
	p := &parser{library: c.library, rest: text, variables: c.scope()}
	read(p)
	if p.end(); p.malformed && text == m.descriptor {
		c.library.damaged(c.name, fmt.Errorf("the descriptor of %q is malformed", m.name))
	}
	return !p.malformed && !p.lacking && !p.unbound, p.lacking
}

func (c *class) field(m member) *types.Field {
	if m.preview || !c.library.spellable(MemberName, m.name) {
		return nil
	}
	f := &types.Field{Owner: c.symbol, Name: m.name, Flags: fieldFlags(m.access)}
	if good, _ := c.parse(m, m.descriptor, func(p *parser) { f.Type = p.typ() }); !good {
		return nil
	}
	if m.signature != "" {
		var generic types.Type
		if good, lacking := c.parse(m, m.signature, func(p *parser) { generic = p.typ() }); good {
			f.Type = generic
		} else if lacking {
			return nil
		}
	}
	if c.symbol.Kind != types.KindEnum {
		f.Flags &^= types.EnumConstant
	}
	if value := constantAs(m.value, f.Type); value != nil && f.Flags.Has(types.Final) {
		f.Value = func() types.Constant { return value }
	}
	return f
}

// constantAs returns the value that a field of type t gets from a constant of the pool, or nil if they do not agree.
func constantAs(value types.Constant, t types.Type) types.Constant {
	switch v := value.(type) {
	case types.StringConst:
		if types.IsString(t) {
			return v
		}
	case types.FloatConst:
		switch t {
		case types.Float:
			return types.FloatConst(float32(v))
		case types.Double:
			return v
		}
	case types.IntConst:
		switch t {
		case types.Boolean:
			return types.BoolConst(v != 0)
		case types.Byte:
			return types.IntConst(int8(v))
		case types.Short:
			return types.IntConst(int16(v))
		case types.Char:
			return types.IntConst(uint16(v))
		case types.Int:
			return types.IntConst(int32(v))
		case types.Long:
			return v
		}
	}
	return nil
}

func (c *class) method(m member) *types.Method {
	method := &types.Method{Owner: c.symbol, Name: m.name, Flags: methodFlags(m.access)}
	if good, _ := c.parse(m, m.descriptor, func(p *parser) { p.method(method) }); !good {
		return nil
	}
	declared := len(method.Params)
	if method.IsConstructor() {
		declared = max(0, declared-c.hiddenParams())
	}
	if m.signature != "" { // compilers differ on whether it has the hidden parameters
		generic := *method
		good, lacking := c.parse(m, m.signature, func(p *parser) { p.method(&generic) })
		if lacking {
			return nil
		}
		if good && len(generic.Params) >= declared && c.library.spellsAll(generic.TypeParams) {
			method = &generic
		}
	}
	method.Params = method.Params[len(method.Params)-declared:]
	if len(method.Throws) == 0 {
		for _, name := range m.exceptions {
			thrown := c.library.resolve(name)
			if thrown == nil {
				return nil
			}
			method.Throws = append(method.Throws, thrown.Raw())
		}
	}
	if c.symbol.IsInterface() && !method.Flags.Has(types.Abstract|types.Static) {
		method.Flags |= types.Default
	}
	if declared == 0 {
		method.Flags &^= types.Varargs
	} else if _, ok := method.Params[declared-1].(*types.Array); !ok {
		method.Flags &^= types.Varargs
	}
	return method
}

// hiddenParams counts what a compiler puts before the parameters of a constructor: an enum constant's name and
// ordinal, which it also hands on to Enum, or an enclosing instance.
func (c *class) hiddenParams() int {
	switch {
	case c.symbol.Kind == types.KindEnum || c.name == enumName:
		return 2
	case c.symbol.IsInner():
		return 1
	}
	return 0
}
