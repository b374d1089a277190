version: "2"

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  exclusions:
    rules:
      # A *diag.Diagnostic is an error, and the functions that record or annotate one return it so that notes can
      # follow. Such a result has been dealt with already.
      - linters: [errcheck]
        text: 'Error return value of `.*\.(Notef|Helpf|Relatef|Replacef|Offer|About|DropHelp|DropNotes|errorf|warnf|report\w*|diags\.Add|report\.Add)` is not checked'
      - linters: [errcheck]
        source: '\.(Notef|Helpf|Relatef|Replacef|Offer|About|DropHelp|DropNotes)\(|\b(Add|add)\((d\)|diag\.|e\.)'

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
