package cache

import "sync"

// maxMemory is how much a cache without a folder holds before it lets go of what is not in use.
const maxMemory = 256 << 20

// InMemory returns a cache without a folder, for a process that builds again and again.
func InMemory() *Cache { return &Cache{memory: &memory{young: map[Key][]byte{}}} }

// A memory holds entries in two generations. One that is not used for a whole generation goes.
type memory struct {
	mu         sync.Mutex
	young, old map[Key][]byte
	size       int // of the young
}

func (m *memory) get(key Key) ([]byte, bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	data, ok := m.young[key]
	if !ok {
		if data, ok = m.old[key]; ok {
			m.add(key, data)
		}
	}
	return data, ok
}

func (m *memory) put(key Key, data []byte) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.add(key, data)
}

func (m *memory) add(key Key, data []byte) {
	delete(m.old, key)
	m.size += len(data) - len(m.young[key])
	m.young[key] = data
}

// trim starts a new generation if this one is larger than room.
func (m *memory) trim(room int) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.size > room {
		m.young, m.old, m.size = map[Key][]byte{}, m.young, 0
	}
}
