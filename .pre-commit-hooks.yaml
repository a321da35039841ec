# The hooks for https://pre-commit.com. Both run for any commit, since removing an image breaks a link too.
- id: docmend
  name: docmend
  description: Stops a commit that breaks a link or a sample in the docs.
  entry: docmend review --staged --no-model --fail-on warning
  language: node
  always_run: true
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
- id: docmend-all
  name: docmend (all pages)
  description: Checks every page. For `pre-commit run --all-files` in CI, where nothing is staged.
  entry: docmend review --no-model --fail-on warning
  language: node
  always_run: true
  pass_filenames: false
  stages: [pre-commit, manual]
  minimum_pre_commit_version: 3.2.0
