package write

import (
	"slices"
	"strconv"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A lambdaSite is an invokedynamic that makes an instance of a functional interface, from the values that it captures.
type lambdaSite struct {
	*typed.Lambda
	face     *types.Class // the interface; the others of an intersection are markers
	captured []types.Type
	target   target
}

// A target is the method that a lambda's instance calls.
type target struct {
	kind             classfile.HandleKind
	owner            *types.Class
	name, descriptor string
}

func (c *coder) lambda(x *typed.Lambda) {
	site := lambdaSite{Lambda: x, face: c.functionalInterface(x)}
	if m := x.Closure.Handle; m != nil && !c.restores(m) {
		site.target, site.captured = c.targetOf(m), c.captureReceiver(x, m)
	} else {
		site.target, site.captured = c.lambdaTarget(x), c.capture(x)
	}
	c.link(c.asm, site)
}

func (k *class) functionalInterface(x *typed.Lambda) *types.Class {
	for _, t := range types.Components(x.T) {
		if face := erasedClass(t); k.IsSubclass(face, x.Implements[0].Owner) {
			return face
		}
	}
	return erasedClass(x.T)
}

// bound pushes the receiver of `x::m` (JLS 15.13.3).
func (c *coder) bound(x *typed.Lambda) {
	c.expr(x.Receiver)
	c.requireNonNull(x.Span())
}

// captureReceiver pushes the object, if any, that a reference to m is bound to, and returns its type.
func (c *coder) captureReceiver(x *typed.Lambda, m *types.Method) []types.Type {
	if x.Bound != nil {
		if c.bound(x); c.NeedsCast(x.Bound.Type, m.Owner.Raw()) {
			c.asm.CheckCast(c.className(m.Owner))
			return []types.Type{m.Owner.Raw()}
		}
		return []types.Type{x.Bound.Type}
	}
	if call, ok := lower.Referred(x).(*typed.Call); ok {
		if this, ok := call.Receiver.(*typed.This); ok {
			c.expr(this)
			return []types.Type{this.T}
		}
	}
	return nil
}

// capture pushes what a lambda's method takes before its own parameters, and returns the types.
func (c *coder) capture(x *typed.Lambda) (captured []types.Type) {
	if instance := c.capturedInstance(x); instance != nil {
		c.this(instance)
		captured = append(captured, instance.Raw())
	}
	for _, l := range x.Closure.Locals {
		if captured = append(captured, l.Type); l == x.Bound {
			c.bound(x)
		} else {
			c.load(l)
		}
	}
	return captured
}

// capturedInstance returns the class whose instance a lambda keeps, or nil. Before super(…) that is the enclosing one.
func (k *class) capturedInstance(x *typed.Lambda) *types.Class {
	switch {
	case len(x.Closure.Instances) == 0:
		return nil
	case x.Closure.Prologue:
		return k.code.Outer()
	}
	return k.sym
}

func (k *class) targetOf(m *types.Method) target {
	t := target{classfile.HandleVirtual, m.Owner, k.Name(m), k.methodDescriptor(m)}
	switch {
	case m.IsConstructor():
		t.kind = classfile.HandleNew
	case m.Flags.Has(types.Static):
		t.kind = classfile.HandleStatic
	case m.Flags.Has(types.Private) && k.before(java15):
		t.kind = classfile.HandleSpecial
	case m.Owner.IsInterface():
		t.kind = classfile.HandleInterface
	}
	return t
}

// lambdaTarget returns the method that holds the body of x.
func (k *class) lambdaTarget(x *typed.Lambda) target {
	t := target{kind: classfile.HandleStatic, owner: k.sym, name: k.code.LambdaName(x)}
	if t.name == "" {
		if !slices.Contains(k.detours, x) {
			k.detours = append(k.detours, x)
		}
		t.name = "lambda$restore$" + strconv.Itoa(len(k.code.Lambdas())+slices.Index(k.detours, x))
	}
	own, _ := k.asWritten(x)
	var params []types.Type
	switch instance := k.capturedInstance(x); {
	case instance == k.sym && k.before(java15):
		t.kind = classfile.HandleSpecial
	case instance == k.sym && instance.IsInterface():
		t.kind = classfile.HandleInterface
	case instance == k.sym:
		t.kind = classfile.HandleVirtual
	case instance != nil:
		params = append(params, instance.Raw())
	}
	t.descriptor = k.descriptorOf(appendTypes(appendTypes(params, x.Closure.Locals), own), x.Result)
	return t
}

func appendTypes(to []types.Type, locals []*typed.Local) []types.Type {
	for _, l := range locals {
		to = append(to, l.Type)
	}
	return to
}

// The flags of LambdaMetafactory.altMetafactory.
const (
	altSerializable = 1 << iota
	altMarkers
	altBridges
)

// link writes the instruction of a site.
func (k *class) link(a *asm.Method, s lambdaSite) {
	if !a.Alive() {
		return
	}
	const methodType, site = "Ljava/lang/invoke/MethodType;", ")Ljava/lang/invoke/CallSite;"
	m, t := s.Implements[0], s.target
	args := []classfile.Index{
		k.pool.MethodType(k.methodDescriptor(m)),
		k.pool.Handle(t.kind, k.pool.Method(k.className(t.owner), t.name, t.descriptor, t.owner.IsInterface())),
		k.pool.MethodType(k.instantiated(s.Lambda)),
	}
	factory, params := "metafactory", methodType+methodType+"Ljava/lang/invoke/MethodHandle;"+methodType+site
	if more := k.altArguments(s); more != nil {
		factory, params, args = "altMetafactory", methodType+"[Ljava/lang/Object;"+site, append(args, more...)
	}
	bootstrap := k.bootstrapMethod("java/lang/invoke", "LambdaMetafactory", factory, params)
	name, descriptor := k.Name(m), k.descriptorOf(s.captured, s.face.Raw())
	if a.InvokeDynamic(name, descriptor, bootstrap, args...); s.Closure.Serializable {
		k.noteSerializable(serializedLambda{name, descriptor, s.captured, bootstrap, args})
	}
}

// instantiated returns the descriptor whose types the instance casts to. Each must be within the interface method's.
func (k *class) instantiated(x *typed.Lambda) string {
	m, params, result := x.Implements[0], appendTypes(nil, x.Params), x.Result
	for i, t := range params {
		if k.NeedsCast(t, m.Params[i]) {
			params[i] = m.Params[i]
		}
	}
	if k.NeedsCast(result, m.Result) {
		result = m.Result
	}
	return k.descriptorOf(params, result)
}

// altArguments returns those that only altMetafactory takes, or nil if the plain factory will do.
func (k *class) altArguments(s lambdaSite) []classfile.Index {
	var markers, bridges []classfile.Index
	for _, t := range types.Components(s.T) {
		if c := erasedClass(t); c != s.face && c.IsInterface() && !c.Is("java.io", "Serializable") {
			markers = append(markers, k.pool.Class(k.className(c)))
		}
	}
	for _, m := range s.Implements[1:] {
		descriptor := k.methodDescriptor(m)
		if bridge := k.pool.MethodType(descriptor); descriptor != k.methodDescriptor(s.Implements[0]) && !slices.Contains(bridges, bridge) {
			bridges = append(bridges, bridge)
		}
	}
	if !s.Closure.Serializable && markers == nil && bridges == nil {
		return nil
	}
	flags := int32(altMarkers | altBridges)
	if s.Closure.Serializable {
		flags |= altSerializable
	}
	args := append([]classfile.Index{k.pool.Int(flags), k.pool.Int(int32(len(markers)))}, markers...)
	return append(append(args, k.pool.Int(int32(len(bridges)))), bridges...)
}

// writeLambdas writes the methods that hold the bodies of lambdas, the last first as javac does.
func (k *class) writeLambdas() {
	for _, x := range slices.Backward(k.code.Lambdas()) {
		k.writeLambda(x)
	}
	for _, x := range k.detours {
		k.writeLambda(x)
	}
}

func (k *class) writeLambda(x *typed.Lambda) {
	t := k.lambdaTarget(x)
	flags := classfile.Private | classfile.Synthetic | flagIf(t.kind == classfile.HandleStatic, classfile.Static)
	flags |= k.strictFlag(k.inStrictMethod(x.Span().Start))
	k.checkParameters(x.Span(), flags, t.descriptor)
	params, body := k.asWritten(x)
	code := k.generate(x.Span(), x.Result, func(c *coder) {
		if instance := k.capturedInstance(x); instance == k.sym {
			c.self = k.declareThis(c.asm)
		} else if instance != nil {
			c.around = k.declareParameter(c.asm, "", instance.Raw())
		}
		for _, l := range slices.Concat(x.Closure.Locals, params) {
			c.vars[l] = k.declareParameter(c.asm, l.Name, l.Type)
		}
		c.body(body)
	})
	k.addMethod(flags, t.name, t.descriptor, k.appendExceptions(classfile.Attributes{code}, x.Throws)...)
	k.checkTexts(x.Span())
}
