// Package hugepage advises Linux to back Go's heap with transparent huge pages, which many systems grant only on
// request. One page fault then does the work of 512. Advice changes no content, so it is harmless where it is refused
// or where Go lays out its heap otherwise than is assumed here.
package hugepage
