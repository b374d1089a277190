package asm

func (m *Method) push(t Type) {
	if t.tag == tagTop {
		return
	}
	m.stack = append(m.stack, t)
	m.depth += t.Slots()
	if m.depth > m.maxStack {
		if m.maxStack = m.depth; m.depth > Limit {
			m.fail(ErrStack)
		}
	}
}

// pop takes n values off the stack, and returns the slots that they took.
func (m *Method) pop(n int) int {
	slots := m.slots(0, n)
	m.stack, m.depth = m.stack[:len(m.stack)-n], m.depth-slots
	return slots
}

// slots measures n values of the stack, below the top `skip`.
func (m *Method) slots(skip, n int) (slots int) {
	end := len(m.stack) - skip
	for _, t := range m.stack[end-n : end] {
		slots += t.Slots()
	}
	return slots
}

func (m *Method) top() Type { return m.stack[len(m.stack)-1] }

// simple writes an instruction that replaces some values by one, or by none, and reports whether it is alive.
func (m *Method) simple(op Op, pops int, result Type) bool {
	if !m.begin(op) {
		return false
	}
	m.pop(pops)
	m.push(result)
	return true
}

// Retype makes frames show the top of the stack as t, which must be a supertype of what it is.
func (m *Method) Retype(t Type) {
	if m.settle() {
		m.stack[len(m.stack)-1] = t
	}
}

// Pop drops the top value.
func (m *Method) Pop() {
	if m.settle() {
		m.simple(opPop+Op(m.top().Slots()-1), 1, Type{})
	}
}

// Dup copies the top n values to below the `under` values that they lie on. Each group is at most two slots.
func (m *Method) Dup(n, under int) {
	if !m.settle() || !m.begin(opDup+Op(3*(m.slots(0, n)-1)+m.slots(n, under))) {
		return
	}
	end := len(m.stack)
	for _, t := range m.stack[end-n : end] {
		m.push(t)
	}
	copy(m.stack[end-under:end], m.stack[end-n-under:end-n])
	copy(m.stack[end-n-under:], m.stack[end:])
}

// Swap exchanges the top two values, of one slot each.
func (m *Method) Swap() {
	if m.begin(opSwap) {
		n := len(m.stack)
		m.stack[n-1], m.stack[n-2] = m.stack[n-2], m.stack[n-1]
	}
}

// Spill moves the whole stack to new variables, and returns them from the bottom up.
func (m *Method) Spill() []Var {
	if !m.settle() {
		return nil
	}
	vars := make([]Var, len(m.stack))
	for i := len(vars) - 1; i >= 0 && m.err == nil; i-- {
		vars[i] = m.Declare(m.top(), Debug{})
		m.Store(vars[i])
	}
	return vars
}
