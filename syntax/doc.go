// Package syntax parses Batak Java: Java 17, with majors on class names, package interfaces, and a wrapped form that
// holds a whole program in one file.
//
// [Parse] always returns a tree. Where the text is wrong the tree holds a Bad node or lacks the part, and the
// declarations round it are marked Broken, so that a checker can report the other errors without echoing this one.
//
// The parser knows nothing about names. In an expression, a.b.c is an [Ident] under two [Select] nodes, whether a
// is a variable, a class or a namespace. Parentheses, comments and exact spans are all kept.
//
// The parser is recursive descent over a slice of tokens, and never backtracks: where Java is ambiguous (a cast or
// parentheses, a declaration or an expression) it looks ahead over a type without building anything.
// Flat chains such as a+b+c, a.f().g() and else-if make deep trees. [MaxChain] and [MaxNesting] bound the depth, so
// a consumer may recurse freely.
package syntax
