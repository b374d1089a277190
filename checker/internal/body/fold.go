package body

import (
	"cmp"
	"math"
	"strconv"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// javaNaN is the one NaN that a constant can be, whichever the processor makes.
const javaNaN = 0x7FF8 << 48

func constant(at diag.Span, t types.Type, c types.Constant) typed.Expr {
	return &typed.Const{Value: value(at, t), Constant: c}
}

// constantOf returns the value of x if it is a constant expression, and else nil.
func constantOf(x typed.Expr) types.Constant {
	if c, ok := x.(*typed.Const); ok {
		return c.Constant
	}
	return nil
}

// convertConstant converts a number to a numeric type (JLS 5.1.2, 5.1.3).
func convertConstant(c types.Constant, to types.Basic) types.Constant {
	switch c := c.(type) {
	case types.IntConst:
		switch to {
		case types.Byte:
			return types.IntConst(int8(c))
		case types.Short:
			return types.IntConst(int16(c))
		case types.Char:
			return types.IntConst(uint16(c))
		case types.Int:
			return types.IntConst(int32(c))
		case types.Float:
			return types.FloatConst(float32(c))
		case types.Double:
			return types.FloatConst(c)
		}
	case types.FloatConst:
		if math.IsNaN(float64(c)) {
			c = types.FloatConst(math.Float64frombits(javaNaN))
		}
		switch to {
		case types.Float:
			return types.FloatConst(float32(c))
		case types.Long:
			return types.IntConst(jlang.DoubleToLong(float64(c)))
		case types.Byte, types.Short, types.Char, types.Int:
			return convertConstant(types.IntConst(jlang.DoubleToInt(float64(c))), to)
		}
		return c
	}
	return c
}

func foldUnary(op typed.Op, c types.Constant, t types.Basic) types.Constant {
	switch c := c.(type) {
	case types.BoolConst:
		return !c
	case types.FloatConst:
		return -c
	case types.IntConst:
		if op == typed.Complement {
			return ^c
		}
		return convertConstant(-c, t)
	}
	return nil
}

// foldBinary applies op to two constants of type t. The result is nil if either is nil, or the operation throws.
func foldBinary(op typed.Op, x, y types.Constant, t types.Type) types.Constant {
	if x == nil || y == nil {
		return nil
	}
	switch x := x.(type) {
	case types.BoolConst:
		return foldBool(op, x, y.(types.BoolConst))
	case types.StringConst:
		return foldComparison(op, x, y.(types.StringConst))
	case types.IntConst:
		return convertConstant(foldInt(op, x, y.(types.IntConst), t == types.Long), t.(types.Basic))
	case types.FloatConst:
		// A double has over twice a float's digits, so rounding a second time changes nothing.
		return convertConstant(foldFloat(op, x, y.(types.FloatConst)), t.(types.Basic))
	}
	return nil
}

func foldBool(op typed.Op, x, y types.BoolConst) types.Constant {
	switch op {
	case typed.And, typed.AndAlso:
		return x && y
	case typed.Or, typed.OrElse:
		return x || y
	case typed.Eq:
		return types.BoolConst(x == y)
	}
	return types.BoolConst(x != y)
}

func foldInt(op typed.Op, x, y types.IntConst, long bool) types.Constant {
	distance, unsigned := y&31, uint64(uint32(x))
	if long {
		distance, unsigned = y&63, uint64(x)
	}
	switch op {
	case typed.Div, typed.Rem:
		if y == 0 {
			return nil
		}
		if op == typed.Div {
			return x / y
		}
		return x % y
	case typed.Shl:
		return x << distance
	case typed.Shr:
		return x >> distance
	case typed.Ushr:
		return types.IntConst(unsigned >> distance)
	case typed.And:
		return x & y
	case typed.Or:
		return x | y
	case typed.Xor:
		return x ^ y
	}
	return foldArithmetic(op, x, y)
}

func foldFloat(op typed.Op, x, y types.FloatConst) types.Constant {
	switch op {
	case typed.Div:
		return x / y
	case typed.Rem:
		return types.FloatConst(math.Mod(float64(x), float64(y)))
	}
	return foldArithmetic(op, x, y)
}

func foldArithmetic[N interface {
	types.IntConst | types.FloatConst
	types.Constant
}](op typed.Op, x, y N) types.Constant {
	switch op {
	case typed.Add:
		return x + y
	case typed.Sub:
		return x - y
	case typed.Mul:
		return x * y
	}
	return foldComparison(op, x, y)
}

func foldComparison[T cmp.Ordered](op typed.Op, x, y T) types.BoolConst {
	switch op {
	case typed.Eq:
		return x == y
	case typed.Ne:
		return x != y
	case typed.Lt:
		return x < y
	case typed.Le:
		return x <= y
	case typed.Gt:
		return x > y
	}
	return x >= y
}

// constantText returns a constant of type t as string conversion gives it (JLS 5.1.11).
func constantText(c types.Constant, t types.Type) string {
	switch c := c.(type) {
	case types.BoolConst:
		return strconv.FormatBool(bool(c))
	case types.IntConst:
		if t == types.Char {
			return jlang.FromUnits([]uint16{uint16(c)})
		}
		return strconv.FormatInt(int64(c), 10)
	case types.FloatConst:
		if t == types.Float {
			return jlang.FormatFloat(float32(c))
		}
		return jlang.FormatDouble(float64(c))
	}
	return string(c.(types.StringConst))
}
