package text

import "unsafe"

// A build holds every source as bytes, to hash and to bundle, and as a string, to parse. Fresh memory costs more than
// reading the file does, so the two forms share theirs.

// String returns data as a string, without a copy. Nobody may change data afterwards.
func String(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// Bytes returns the bytes of s, without a copy. Nobody may change them.
func Bytes(s string) []byte { return unsafe.Slice(unsafe.StringData(s), len(s)) }
