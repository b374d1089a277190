// Package choose decides which releases of its Maven artifacts a program gets.
package choose
