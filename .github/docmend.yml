# yaml-language-server: $schema=../dist/config.schema.json
include: ["**/*.md", "!examples/sample.md"] # the sample has faults on purpose
exclude: [prompts, test]
audience: Maintainers of documentation repositories who know GitHub Actions.
