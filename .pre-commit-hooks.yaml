# pre-commit cannot install one package of a Cargo workspace, so these run the installed pip-lsp.
- id: pip-check
  name: pip-lsp check
  description: Report what is wrong in Pip games.
  entry: pip-lsp check
  language: system
  files: (?i)\.pip$
  require_serial: true

- id: pip-fmt
  name: pip-lsp fmt
  description: Lay Pip games out in the one style.
  entry: pip-lsp fmt
  language: system
  files: (?i)\.pip$
  require_serial: true
