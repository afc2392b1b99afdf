# docs/ci.md says how to use these. Each runs once, since clreason uses all cores itself.
- id: clreason-lint
  name: clreason lint
  description: Find syntax errors and legal mistakes in Common Logic ontologies.
  entry: clreason lint --each
  language: golang
  files: (?i)\.(clif|cl|clf|kif|owl|ofn|owx|p9)$
  require_serial: true
- id: clreason-check
  name: clreason check
  description: Check that Common Logic ontologies are consistent.
  entry: clreason check --each
  language: golang
  files: (?i)\.(clif|cl|clf|kif|owl|ofn|owx|p9)$
  require_serial: true
