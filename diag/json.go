package diag

import (
	"encoding/json"
	"strings"
)

// The JSON form of a diagnostic. Keys are only ever added, and all but the first few are left out where empty.
type (
	jsonDiagnostic struct {
		Severity string `json:"severity"`
		Code     Code   `json:"code"`
		Message  string `json:"message"`
		jsonPlace
		Notes    []string      `json:"notes"`
		Help     []string      `json:"help,omitempty"`
		Related  []jsonRelated `json:"related,omitempty"`
		Releases []Release     `json:"releases,omitempty"`
		Fixes    []jsonFix     `json:"fixes,omitempty"`
	}
	// The end is the position after the span's last character.
	jsonPlace struct {
		File      string `json:"file,omitempty"`
		Line      int    `json:"line,omitempty"`
		Column    int    `json:"column,omitempty"`
		EndLine   int    `json:"end_line,omitempty"`
		EndColumn int    `json:"end_column,omitempty"`
	}
	jsonRelated struct {
		Message string `json:"message"`
		jsonPlace
	}
	jsonFix struct {
		Title string     `json:"title"`
		Edits []jsonEdit `json:"edits"`
	}
	jsonEdit struct {
		jsonPlace
		Text string `json:"text"`
	}
)

func (d *Diagnostic) json() string {
	record := jsonDiagnostic{
		Severity:  d.Severity.String(),
		Code:      d.Code,
		Message:   d.Message,
		jsonPlace: placeOf(d.Source, d.Span),
		Notes:     append([]string{}, d.Notes...),
		Help:      d.Help,
		Releases:  d.Releases,
	}
	for _, r := range d.Related {
		record.Related = append(record.Related, jsonRelated{r.Message, placeOf(r.Source, r.Span)})
	}
	for _, fix := range d.Fixes {
		edits := make([]jsonEdit, len(fix.Edits))
		for i, e := range fix.Edits {
			edits[i] = jsonEdit{placeOf(e.Source, e.Span), e.Text}
		}
		record.Fixes = append(record.Fixes, jsonFix{fix.Title, edits})
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(record) // strings and numbers, into memory: it cannot fail
	return out.String()
}

func placeOf(src *Source, span Span) jsonPlace {
	if src == nil {
		return jsonPlace{}
	}
	p := jsonPlace{File: src.Name}
	p.Line, p.Column = src.Position(span.Start)
	p.EndLine, p.EndColumn = src.Position(max(span.Start, span.End))
	return p
}
