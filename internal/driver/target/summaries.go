package target

import (
	"encoding/json"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/jar"
)

// RunsOn returns the JDK that jars are linked against.
func (j *JVM) RunsOn() linkage.JDK {
	return linkage.JDK{Java: j.jdk.Feature, ClassFile: j.library.ClassFile}
}

// Summary returns what a jar declares and uses. It reads the classes only if the cache does not know the jar.
func (j *JVM) Summary(archive *jar.Archive) (*linkage.Summary, error) {
	sum := archive.Sum()
	key := j.keyOf("summary", string(sum[:]))
	if data, ok := j.lookUp(key); ok {
		if s, err := linkage.Decode(data); err == nil {
			return s, nil
		}
	}
	s, err := linkage.SummarizeJar(archive, j.jdk.Feature)
	if err == nil {
		j.keep(key, s.Bytes())
	}
	return s, err
}

// Answer returns what find gives, or gave earlier. It must depend only on the question and the JDK, and survive JSON.
func Answer[T any](j *JVM, question []string, find func() (T, error)) (T, error) {
	key := j.keyOf(append([]string{"answer"}, question...)...)
	var known T
	if data, ok := j.lookUp(key); ok && json.Unmarshal(data, &known) == nil {
		return known, nil
	}
	found, err := find()
	if data, unfit := json.Marshal(found); err == nil && unfit == nil {
		j.keep(key, data)
	}
	return found, err
}
