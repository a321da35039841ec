# yaml-language-server: $schema=../dist/config.schema.json
exclude:
  - examples/sample.md # has faults on purpose
  - prompts
  - test
audience: Maintainers of documentation repositories who know GitHub Actions.
