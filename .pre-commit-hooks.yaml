- id: tidymark
  name: tidymark
  description: Align tables, refresh tables made from data, normalize bullets and order sections
  entry: tidymark --write --quiet
  language: node
  files: (?i)\.(md|markdown|mdx)$
  require_serial: true
- id: tidymark-check
  name: tidymark --check
  description: Fail on untidy Markdown and on lint warnings, and change nothing
  entry: tidymark --check --quiet
  language: node
  files: (?i)\.(md|markdown|mdx)$
  require_serial: true
