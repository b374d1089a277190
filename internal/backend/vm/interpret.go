package vm

import "math"

// interpret runs instructions until an opHalt, which it returns.
//
// It is one long function because the loop must keep pc and fp in processor registers. For the same reason a case
// never keeps a value across a Go call: it hands pc and fp over and takes them back. Each case does only the
// common thing, and leaves every failure and every empty table to slowPath.
func (m *Machine) interpret(next *instr, fp frame) *instr {
	var callee *method
	for {
		pc := next
		next = pc.next() // here and not below the switch, which would cost every case a second jump
		switch pc.op {
		case opMove:
			*fp.long(pc.a) = *fp.long(pc.b)
		case opMoveRef:
			*fp.ref(pc.a) = *fp.ref(pc.b)
		case opConst:
			*fp.long(pc.a) = pc.k
		case opConstRef:
			*fp.ref(pc.a) = (*Object)(pc.x)

		case opAddInt:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b) + *fp.long(pc.c)))
		case opSubInt:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b) - *fp.long(pc.c)))
		case opMulInt:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b) * *fp.long(pc.c)))
		case opDivInt:
			divisor := int32(*fp.long(pc.c))
			if divisor == 0 {
				goto slow
			}
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) / divisor)
		case opRemInt:
			divisor := int32(*fp.long(pc.c))
			if divisor == 0 {
				goto slow
			}
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) % divisor)
		case opShlInt:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) << (*fp.long(pc.c) & 31))
		case opShrInt:
			*fp.long(pc.a) = *fp.long(pc.b) >> (*fp.long(pc.c) & 31)
		case opUshrInt:
			*fp.long(pc.a) = int64(int32(uint32(*fp.long(pc.b)) >> (*fp.long(pc.c) & 31)))
		case opAddIntK:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b) + pc.k))
		case opMulIntK:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b) * pc.k))
		case opDivIntK:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) / int32(pc.k))
		case opRemIntK:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) % int32(pc.k))
		case opShlIntK:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)) << (pc.k & 31))
		case opUshrIntK:
			*fp.long(pc.a) = int64(int32(uint32(*fp.long(pc.b)) >> (pc.k & 31)))

		case opAdd:
			*fp.long(pc.a) = *fp.long(pc.b) + *fp.long(pc.c)
		case opSub:
			*fp.long(pc.a) = *fp.long(pc.b) - *fp.long(pc.c)
		case opMul:
			*fp.long(pc.a) = *fp.long(pc.b) * *fp.long(pc.c)
		case opDiv:
			divisor := *fp.long(pc.c)
			if divisor == 0 {
				goto slow
			}
			*fp.long(pc.a) = *fp.long(pc.b) / divisor
		case opRem:
			divisor := *fp.long(pc.c)
			if divisor == 0 {
				goto slow
			}
			*fp.long(pc.a) = *fp.long(pc.b) % divisor
		case opShl:
			*fp.long(pc.a) = *fp.long(pc.b) << (*fp.long(pc.c) & 63)
		case opShr:
			*fp.long(pc.a) = *fp.long(pc.b) >> (*fp.long(pc.c) & 63)
		case opUshr:
			*fp.long(pc.a) = int64(uint64(*fp.long(pc.b)) >> (*fp.long(pc.c) & 63))
		case opAnd:
			*fp.long(pc.a) = *fp.long(pc.b) & *fp.long(pc.c)
		case opOr:
			*fp.long(pc.a) = *fp.long(pc.b) | *fp.long(pc.c)
		case opXor:
			*fp.long(pc.a) = *fp.long(pc.b) ^ *fp.long(pc.c)
		case opMin:
			*fp.long(pc.a) = min(*fp.long(pc.b), *fp.long(pc.c))
		case opMax:
			*fp.long(pc.a) = max(*fp.long(pc.b), *fp.long(pc.c))
		case opAddK:
			*fp.long(pc.a) = *fp.long(pc.b) + pc.k
		case opMulK:
			*fp.long(pc.a) = *fp.long(pc.b) * pc.k
		case opDivK:
			*fp.long(pc.a) = *fp.long(pc.b) / pc.k
		case opRemK:
			*fp.long(pc.a) = *fp.long(pc.b) % pc.k
		case opShlK:
			*fp.long(pc.a) = *fp.long(pc.b) << (pc.k & 63)
		case opShrK:
			*fp.long(pc.a) = *fp.long(pc.b) >> (pc.k & 63)
		case opUshrK:
			*fp.long(pc.a) = int64(uint64(*fp.long(pc.b)) >> (pc.k & 63))
		case opAndK:
			*fp.long(pc.a) = *fp.long(pc.b) & pc.k
		case opOrK:
			*fp.long(pc.a) = *fp.long(pc.b) | pc.k
		case opXorK:
			*fp.long(pc.a) = *fp.long(pc.b) ^ pc.k

		case opAddDouble:
			*fp.double(pc.a) = *fp.double(pc.b) + *fp.double(pc.c)
		case opSubDouble:
			*fp.double(pc.a) = *fp.double(pc.b) - *fp.double(pc.c)
		case opMulDouble:
			*fp.double(pc.a) = *fp.double(pc.b) * *fp.double(pc.c)
		case opDivDouble:
			*fp.double(pc.a) = *fp.double(pc.b) / *fp.double(pc.c)
		case opAddDoubleK:
			*fp.double(pc.a) = *fp.double(pc.b) + pc.double()
		case opMulDoubleK:
			*fp.double(pc.a) = *fp.double(pc.b) * pc.double()
		case opDivDoubleK:
			*fp.double(pc.a) = *fp.double(pc.b) / pc.double()
		case opSqrt:
			*fp.double(pc.a) = math.Sqrt(*fp.double(pc.b))

		case opToByte:
			*fp.long(pc.a) = int64(int8(*fp.long(pc.b)))
		case opToShort:
			*fp.long(pc.a) = int64(int16(*fp.long(pc.b)))
		case opToInt:
			*fp.long(pc.a) = int64(int32(*fp.long(pc.b)))
		case opToFloat:
			*fp.double(pc.a) = float64(float32(*fp.double(pc.b)))
		case opLongToFloat:
			*fp.double(pc.a) = float64(float32(*fp.long(pc.b)))
		case opLongToDouble:
			*fp.double(pc.a) = float64(*fp.long(pc.b))
		case opRemDouble, opDoubleToInt, opDoubleToLong, opSwitchSparse:
			next, fp = compute(pc, fp)

		case opJump:
			goto jump
		case opIfEq:
			if *fp.long(pc.a) == *fp.long(pc.b) {
				goto jump
			}
		case opIfNe:
			if *fp.long(pc.a) != *fp.long(pc.b) {
				goto jump
			}
		case opIfLt:
			if *fp.long(pc.a) < *fp.long(pc.b) {
				goto jump
			}
		case opIfLe:
			if *fp.long(pc.a) <= *fp.long(pc.b) {
				goto jump
			}
		case opIfEqK:
			if *fp.long(pc.a) == pc.k {
				goto jump
			}
		case opIfNeK:
			if *fp.long(pc.a) != pc.k {
				goto jump
			}
		case opIfLtK:
			if *fp.long(pc.a) < pc.k {
				goto jump
			}
		case opIfLeK:
			if *fp.long(pc.a) <= pc.k {
				goto jump
			}
		case opIfGtK:
			if *fp.long(pc.a) > pc.k {
				goto jump
			}
		case opIfGeK:
			if *fp.long(pc.a) >= pc.k {
				goto jump
			}
		case opIfEqDouble:
			if *fp.double(pc.a) == *fp.double(pc.b) {
				goto jump
			}
		case opIfNeDouble:
			if *fp.double(pc.a) != *fp.double(pc.b) {
				goto jump
			}
		case opIfLtDouble:
			if *fp.double(pc.a) < *fp.double(pc.b) {
				goto jump
			}
		case opIfLeDouble:
			if *fp.double(pc.a) <= *fp.double(pc.b) {
				goto jump
			}
		case opUnlessLtDouble:
			if holds := *fp.double(pc.a) < *fp.double(pc.b); !holds {
				goto jump
			}
		case opUnlessLeDouble:
			if holds := *fp.double(pc.a) <= *fp.double(pc.b); !holds {
				goto jump
			}
		case opIfSame:
			if *fp.ref(pc.a) == *fp.ref(pc.b) {
				goto jump
			}
		case opIfNotSame:
			if *fp.ref(pc.a) != *fp.ref(pc.b) {
				goto jump
			}
		case opIfNull:
			if *fp.ref(pc.a) == nil {
				goto jump
			}
		case opIfNotNull:
			if *fp.ref(pc.a) != nil {
				goto jump
			}
		case opIfInstance, opUnlessInstance:
			found := notSubtype
			if o := *fp.ref(pc.b); o != nil {
				found = o.class.verdict(int(pc.k))
			}
			if found == untested {
				goto slow
			}
			if (found == subtype) == (pc.op == opIfInstance) {
				goto jump
			}
		case opStepIfLt:
			i := int64(int32(*fp.long(pc.a) + 1))
			if *fp.long(pc.a) = i; i < *fp.long(pc.b) {
				goto jump
			}
		case opStepIfLtK:
			i := int64(int32(*fp.long(pc.a) + 1))
			if *fp.long(pc.a) = i; i < pc.k {
				goto jump
			}
		case opSwitch:
			table := pc.table()
			if i := uint64(*fp.long(pc.b) - pc.k); i < uint64(len(table.dense)) {
				next = table.dense[i].pc
			} else {
				next = table.otherwise.pc
			}
		case opSwitchString:
			if *fp.ref(pc.b) == nil {
				goto slow
			}
			next, fp = compute(pc, fp)
		case opGosub:
			*fp.long(pc.a) = pc.k
			goto jump
		case opGoBack:
			next = &pc.in.code[*fp.long(pc.a)]

		case opGetInt:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.long(pc.a) = int64(*(*int32)(o.at(int(pc.k))))
		case opGetLong:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.long(pc.a) = *(*int64)(o.at(int(pc.k)))
		case opGetRef:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.ref(pc.a) = *(**Object)(o.at(int(pc.k)))
		case opPutInt:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*(*int32)(o.at(int(pc.k))) = int32(*fp.long(pc.a))
		case opPutLong:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*(*int64)(o.at(int(pc.k))) = *fp.long(pc.a)
		case opPutRef:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*(**Object)(o.at(int(pc.k))) = *fp.ref(pc.a)
		case opLength:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.long(pc.a) = int64(o.length)
		case opGetStatic:
			*fp.long(pc.a) = pc.static().bits
		case opGetStaticRef:
			*fp.ref(pc.a) = pc.static().ref
		case opPutStatic:
			pc.static().bits = *fp.long(pc.a)
		case opPutStaticRef:
			pc.static().ref = *fp.ref(pc.a)

		case opLoadByte:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.long(pc.a) = int64(*(*int8)(o.at(headerSize + i)))
		case opLoadShort:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.long(pc.a) = int64(*(*int16)(o.at(headerSize + 2*i)))
		case opLoadChar:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.long(pc.a) = int64(*(*uint16)(o.at(headerSize + 2*i)))
		case opLoadInt:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.long(pc.a) = int64(*(*int32)(o.at(headerSize + 4*i)))
		case opLoadLong:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.long(pc.a) = *(*int64)(o.at(headerSize + 8*i))
		case opLoadFloat:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.double(pc.a) = float64(*(*float32)(o.at(headerSize + 4*i)))
		case opLoadRef:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*fp.ref(pc.a) = o.Refs()[i]
		case opStoreByte:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*(*int8)(o.at(headerSize + i)) = int8(*fp.long(pc.a))
		case opStoreShort:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*(*int16)(o.at(headerSize + 2*i)) = int16(*fp.long(pc.a))
		case opStoreInt:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*(*int32)(o.at(headerSize + 4*i)) = int32(*fp.long(pc.a))
		case opStoreLong:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*(*int64)(o.at(headerSize + 8*i)) = *fp.long(pc.a)
		case opStoreFloat:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			*(*float32)(o.at(headerSize + 4*i)) = float32(*fp.double(pc.a))
		case opStoreRef:
			o, i, v := *fp.ref(pc.b), int(*fp.long(pc.c)), *fp.ref(pc.a)
			if !o.has(i) || v != nil && v.class.verdict(o.class.elem.id) != subtype {
				goto slow
			}
			o.Refs()[i] = v
		case opCharAt:
			o, i := *fp.ref(pc.b), int(*fp.long(pc.c))
			if !o.has(i) {
				goto slow
			}
			if o.IsWide() {
				*fp.long(pc.a) = int64(*(*uint16)(o.at(stringStart + 2*i)))
			} else {
				*fp.long(pc.a) = int64(*(*byte)(o.at(stringStart + i)))
			}

		case opCheckNull:
			if *fp.ref(pc.b) == nil {
				goto slow
			}
		case opCast:
			o := *fp.ref(pc.b)
			if o != nil && o.class.verdict(int(pc.k)) != subtype {
				goto slow
			}
			*fp.ref(pc.a) = o
		case opNew, opBox:
			if m.budget < 0 {
				goto slow
			}
			next, fp = m.allocate(pc, fp)

		case opCall:
			callee = pc.method()
			goto call
		case opCallOn:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.ref(pc.c), callee = o, pc.method()
			goto call
		case opCallVirtual:
			o := *fp.ref(pc.b)
			if o == nil || uint64(pc.k) >= uint64(len(o.class.vtable)) {
				goto slow
			}
			if callee = o.class.vtable[pc.k]; callee == nil {
				goto slow
			}
			*fp.ref(pc.c) = o
			goto call
		case opCallNativeOn:
			o := *fp.ref(pc.b)
			if o == nil {
				goto slow
			}
			*fp.ref(pc.c) = o
			fallthrough
		case opCallNative:
			next, fp = m.callNative(pc, fp)
		case opTailCall:
			if callee = pc.method(); uintptr(fp.base)+callee.size > m.limit {
				goto slow
			}
			next = callee.entry
		case opReturn:
			result := *fp.long(pc.a)
			pc = m.pop()
			next, fp = pc.next(), fp.shift(-pc.c)
			*fp.long(pc.a) = result
		case opReturnRef:
			result := *fp.ref(pc.a)
			pc = m.pop()
			next, fp = pc.next(), fp.shift(-pc.c)
			*fp.ref(pc.a) = result
		case opReturnVoid:
			pc = m.pop()
			next, fp = pc.next(), fp.shift(-pc.c)
		case opHalt:
			return pc
		case opNone, opLast: // with both ends of the range among the cases, the switch needs no bounds check
			goto slow
		default:
			goto slow
		}
		continue
	jump:
		if m.cancelled.Load() {
			return m.halt(m.ctx.Err())
		}
		next = pc.target()
		continue
	call:
		if m.cancelled.Load() {
			return m.halt(m.ctx.Err())
		}
		if m.depth < m.maxDepth && uintptr(fp.base)+uintptr(pc.c)+callee.size <= m.limit {
			m.push(pc)
			next, fp = callee.entry, fp.shift(pc.c)
			continue
		}
	slow:
		next, fp = m.slowPath(pc, fp)
	}
}
