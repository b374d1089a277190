package registry

import (
	"strings"
	"unicode/utf8"
)

// maxReason is the most characters that the reason for a yank may have. It is shown in messages.
const maxReason = 500

// checkReason returns a reason in the form that is stored.
func checkReason(reason string) (string, error) {
	reason = oneLine(reason)
	if n := utf8.RuneCountInString(reason); n > maxReason {
		return "", problem(codeTooLarge, "the reason has %d characters, but the limit is %d", n, maxReason).
			Helpf("say it in a sentence, and link to the rest")
	}
	return reason, nil
}

// storedReason holds what a registry says to the same form, since any tool may have written it.
func storedReason(stored string) string {
	reason := []rune(oneLine(stored))
	if len(reason) > maxReason {
		reason = append(reason[:maxReason-1], '…')
	}
	return string(reason)
}

// oneLine keeps a reason from passing for further lines of a message.
func oneLine(s string) string {
	return strings.Join(strings.Fields(strings.ToValidUTF8(s, "\uFFFD")), " ")
}
