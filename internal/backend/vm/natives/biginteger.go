package natives

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// maxBits is the size of the largest BigInteger.
const maxBits = math.MaxInt32

// bigIntegerMethods works on wrapped *big.Int values, which never change. The Java side checks the arguments.
func bigIntegerMethods() table {
	larger := func(a, b int64) int64 { return max(a, b) }
	measure := func(of func(*big.Int) int) vm.Native {
		return func(c vm.Call) (vm.Value, error) { return returnInt(of(bigArg(c, 0))) }
	}
	return table{
		"of": func(c vm.Call) (vm.Value, error) { return returnBig(c, big.NewInt(c.Long(0))) },
		"parse": func(c vm.Call) (vm.Value, error) {
			n, _ := new(big.Int).SetString(c.Ref(0).Text(), intArg(c, 1)) // nil is the answer to a failure
			return returnBig(c, n)
		},
		"fromBytes": func(c vm.Call) (vm.Value, error) {
			return returnBig(c, new(big.Int).SetBytes(vm.Elements[byte](c.Ref(0))[c.Int(1):][:c.Int(2)]))
		},

		"plus":          bigOperator((*big.Int).Add, larger),
		"minus":         bigOperator((*big.Int).Sub, larger),
		"times":         bigOperator((*big.Int).Mul, func(a, b int64) int64 { return a + b - 1 }),
		"quotient":      bigOperator((*big.Int).Quo, larger),
		"rest":          bigOperator((*big.Int).Rem, larger),
		"both":          bigOperator((*big.Int).And, larger),
		"either":        bigOperator((*big.Int).Or, larger),
		"differing":     bigOperator((*big.Int).Xor, larger),
		"commonDivisor": bigOperator(func(z, a, b *big.Int) *big.Int { return z.GCD(nil, nil, a, b) }, larger),
		"power":         bigPower,
		"shift":         bigShift,
		"root":          func(c vm.Call) (vm.Value, error) { return returnBig(c, new(big.Int).Sqrt(bigArg(c, 0))) },
		"modularPower": func(c vm.Call) (vm.Value, error) {
			return returnBig(c, new(big.Int).Exp(bigArg(c, 0), bigArg(c, 1), bigArg(c, 2)))
		},

		"sign":    measure((*big.Int).Sign),
		"length":  measure((*big.Int).BitLen),
		"ones":    measure(onesOf),
		"hash":    measure(hashOf),
		"compare": func(c vm.Call) (vm.Value, error) { return returnInt(bigArg(c, 0).Cmp(bigArg(c, 1))) },
		"bit":     func(c vm.Call) (vm.Value, error) { return returnBool(bigArg(c, 0).Bit(intArg(c, 1)) == 1) },
		"isPrime": func(c vm.Call) (vm.Value, error) { return returnBool(bigArg(c, 0).ProbablyPrime(8)) },
		"low":     func(c vm.Call) (vm.Value, error) { return vm.Long(lowBits(bigArg(c, 0))), nil },
		"text":    func(c vm.Call) (vm.Value, error) { return returnText(c, bigArg(c, 0).Text(intArg(c, 1))) },
		"fill": func(c vm.Call) (vm.Value, error) {
			bigArg(c, 0).FillBytes(vm.Elements[byte](c.Ref(1)))
			return returnVoid()
		},
	}
}

func bigArg(c vm.Call, i int) *big.Int { return c.Ref(i).Unwrap().(*big.Int) }

func returnBig(c vm.Call, n *big.Int) (vm.Value, error) {
	if n == nil {
		return returnRef(nil)
	}
	return returnRef(c.Wrap(n))
}

// computeBig returns the result of compute, unless a number of about that many bits is too large for Java or the heap.
func computeBig(c vm.Call, size int64, compute func(z *big.Int) *big.Int) (vm.Value, error) {
	if size > maxBits {
		return throw(c, "ArithmeticException", "BigInteger would overflow supported range")
	}
	c.Reserve(int(max(size, 0) / 8))
	return returnBig(c, compute(new(big.Int)))
}

// bigOperator makes a method of a binary operation. Size estimates the bits of the result from those of the operands.
func bigOperator(operate func(z, a, b *big.Int) *big.Int, size func(a, b int64) int64) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		a, b := bigArg(c, 0), bigArg(c, 1)
		return computeBig(c, size(int64(a.BitLen()), int64(b.BitLen())), func(z *big.Int) *big.Int { return operate(z, a, b) })
	}
}

func bigPower(c vm.Call) (vm.Value, error) {
	base, exponent := bigArg(c, 0), int64(c.Int(1))
	return computeBig(c, int64(base.BitLen()-1)*exponent+1, func(z *big.Int) *big.Int { return z.Exp(base, big.NewInt(exponent), nil) })
}

func bigShift(c vm.Call) (vm.Value, error) {
	n, left := bigArg(c, 0), c.Long(1)
	if n.Sign() == 0 {
		left = 0
	}
	return computeBig(c, int64(n.BitLen())+left, func(z *big.Int) *big.Int {
		if left < 0 {
			return z.Rsh(n, uint(-left))
		}
		return z.Lsh(n, uint(left))
	})
}

func onesOf(n *big.Int) (count int) {
	for _, word := range n.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return count
}

// hashOf combines the 32-bit digits of the magnitude, the highest first. The order of a HashMap depends on it.
func hashOf(n *big.Int) int {
	var hash uint32
	words := n.Bits()
	for at := len(words)*bits.UintSize - 32; at >= 0; at -= 32 {
		hash = 31*hash + uint32(words[at/bits.UintSize]>>(at%bits.UintSize))
	}
	return int(hash) * n.Sign()
}

// lowBits returns the last 64 bits of n in two's complement.
func lowBits(n *big.Int) int64 {
	if n.IsInt64() {
		return n.Int64()
	}
	return int64(new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64())
}
