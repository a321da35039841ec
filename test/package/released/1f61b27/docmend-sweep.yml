name: docmend sweep

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
    inputs:
      paths:
        description: Pages, folders or globs to review now. Leave empty for the pages that are due.

permissions:
  contents: write # the branches of proposals, and docmend/state
  pull-requests: write # proposals
  issues: write # the dashboard, and feedback in issues
  discussions: read # feedback in discussions

# Two runs at once are safe, but would pay for the same pages twice.
concurrency: docmend-sweep

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: OWNER/docmend@v1
        with:
          api-key: ${{ secrets.OPENROUTER_API_KEY }}
          paths: ${{ inputs.paths }}
