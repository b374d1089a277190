package fsj

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"unicode/utf16"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A crossing takes the values of one call out of the store, or into it, within the limits.
type crossing struct {
	*reducer
	at          fj.Pos
	parts, text int
	imports     survey
}

// A badValue says what is wrong with a value.
type badValue string

func (e badValue) Error() string      { return string(e) }
func (badValue) Is(target error) bool { return target == ErrBadValue }

func badValuef(format string, args ...any) error { return badValue(fmt.Sprintf(format, args...)) }

// count admits one more part.
func (c *crossing) count(depth, text int) error {
	c.parts, c.text = c.parts+1, c.text+text
	switch {
	case depth > MaxValueDepth:
		return badValuef("the value has a cycle, or nests more than %d deep", MaxValueDepth)
	case c.parts > MaxValueParts:
		return badValuef("the value has more than %d parts", MaxValueParts)
	case c.text > MaxValueText:
		return badValuef("the value's strings have more than %d characters", MaxValueText)
	}
	return nil
}

// pack copies values out of the store. The error is that of ctx, or a diagnostic about what.
func (r *reducer) pack(ctx context.Context, at fj.Pos, what string, values []fj.Term) ([]Value, error) {
	c := &crossing{reducer: r}
	packed := make([]Value, len(values))
	for i, v := range values {
		var err error
		if packed[i], err = c.out(ctx, v, 1); errors.Is(err, ErrBadValue) {
			return nil, at.Errorf(codeCannotTravel, "%s cannot be sent to another program: %v", what, err).Helpf("pass only the fields that the other side needs")
		} else if err != nil {
			return nil, err
		}
	}
	return packed, nil
}

func (c *crossing) out(ctx context.Context, v fj.Term, depth int) (Value, error) {
	length := 0
	if s, ok := v.(*fj.StringValue); ok {
		length = s.Len()
	}
	if err := c.count(depth, length); err != nil {
		return Value{}, err
	}
	switch v := v.(type) {
	case *fj.IntValue:
		return Value{Int: new(v.Value)}, nil
	case *fj.BoolValue:
		return Value{Bool: new(v.Value)}, nil
	case *fj.StringValue:
		units := v.Units()
		runes := utf16.Decode(units)
		if !slices.Equal(utf16.Encode(runes), units) {
			return Value{}, badValuef("a string holds half of a surrogate pair")
		}
		return Value{String: new(string(runes))}, nil
	case *object:
		return c.objectOut(ctx, v, depth)
	case *group:
		return c.groupOut(ctx, v, depth)
	}
	return Value{}, badValuef("the value holds the remote service %s", v.(*proxy).Service)
}

func (c *crossing) objectOut(ctx context.Context, v *object, depth int) (Value, error) {
	packed := Value{Class: v.class.name.String()}
	for i, f := range v.class.fields {
		if isFilled(f) {
			continue
		}
		if err := c.guard(ctx, f.Text); err != nil {
			return Value{}, err
		}
		field, err := c.out(ctx, v.fields[i], depth+1)
		if err != nil {
			return Value{}, err
		}
		packed.Fields = append(packed.Fields, field)
	}
	return packed, nil
}

func (c *crossing) groupOut(ctx context.Context, g *group, depth int) (Value, error) {
	packed := Value{Class: g.typ.class.String(), Qualifier: g.typ.qualifier.String()}
	for _, m := range g.roster.Load().members {
		if c.avail(ctx, m) != nil {
			continue // its copy would answer
		}
		member, err := c.out(ctx, m.value, depth+1)
		if err != nil {
			return Value{}, err
		}
		packed.Members = append(packed.Members, member)
	}
	return packed, nil
}

// unpack copies values into the store, each as its type. A fault in one wraps ErrBadValue.
func (r *reducer) unpack(ctx context.Context, at fj.Pos, values []Value, types []fj.Type) ([]fj.Term, error) {
	return (&crossing{reducer: r, at: at}).allIn(ctx, values, types, 1)
}

func (c *crossing) allIn(ctx context.Context, values []Value, types []fj.Type, depth int) ([]fj.Term, error) {
	if len(values) != len(types) {
		return nil, badValuef("(%s) is wanted, but the number of values is %d", fj.Join(types, fj.Type.String), len(values))
	}
	terms := make([]fj.Term, len(values))
	for i, v := range values {
		t, err := c.in(ctx, v, depth)
		if err != nil {
			return nil, err
		}
		if found := typeOfValue(t); !subtype(c.Scope, found, types[i]) {
			return nil, badValuef("a value has the type %s, but %s is wanted", found, types[i])
		}
		terms[i] = t
	}
	return terms, nil
}

func (c *crossing) in(ctx context.Context, v Value, depth int) (fj.Term, error) {
	text := &fj.StringValue{}
	if v.String != nil {
		text = fj.NewString(c.at, *v.String)
	}
	if err := c.count(depth, text.Len()); err != nil {
		return nil, err
	}
	switch {
	case !v.isWellFormed():
		return nil, badValuef("a value must be exactly one of an int, a bool, a string, a class with fields, and a class with a qualifier and members")
	case v.Int != nil:
		return &fj.IntValue{Pos: c.at, Value: *v.Int}, nil
	case v.Bool != nil:
		return &fj.BoolValue{Pos: c.at, Value: *v.Bool}, nil
	case v.String != nil:
		return text, nil
	}
	class, ok := c.classes()[v.Class]
	if !ok {
		return nil, badValuef("the receiving program has no class %.100q", v.Class)
	}
	if v.Qualifier != "" {
		return c.groupIn(ctx, v, class, depth)
	}
	params := slices.DeleteFunc(slices.Clone(c.shapeOf(class).fields), isFilled)
	args, err := c.allIn(ctx, v.Fields, fj.Types(params), depth+1)
	if err != nil {
		return nil, err
	}
	return c.allocate(ctx, c.at, class, args, &c.imports)
}

func (c *crossing) groupIn(ctx context.Context, v Value, class fj.ClassName, depth int) (fj.Term, error) {
	q, _ := qualifierNamed(v.Qualifier)
	if q == singleton {
		return nil, badValuef("the qualifier is %.100q, but pool or sequence is wanted", v.Qualifier)
	}
	values, err := c.allIn(ctx, v.Members, slices.Repeat([]fj.Type{class}, len(v.Members)), depth+1)
	if err != nil {
		return nil, err
	}
	r := &roster{}
	for i, value := range values {
		copied := value.(reference)
		r.members = append(r.members, &member{Service: c.describe(fmt.Sprintf("copy %d", i+1), copied), value: copied})
	}
	return newGroup(c.at, plural{q, class}, r), nil
}

func (v Value) isWellFormed() bool {
	kinds := 0
	for _, is := range [...]bool{v.Int != nil, v.Bool != nil, v.String != nil, v.Class != ""} {
		if is {
			kinds++
		}
	}
	if v.Qualifier != "" {
		return kinds == 1 && v.Class != "" && len(v.Fields) == 0
	}
	return kinds == 1 && len(v.Members) == 0 && (v.Class != "" || len(v.Fields) == 0)
}
