name: docmend

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

jobs:
  docmend:
    if: github.event_name == 'pull_request' || contains(github.event.comment.body, '/docmend')
    runs-on: ubuntu-latest
    permissions:
      contents: write # for /docmend apply and resolving threads; all else works with read
      pull-requests: write
      statuses: write
    concurrency:
      group: docmend-${{ github.event.pull_request.number || github.event.issue.number }}
      queue: max # without it, a new run would cancel a waiting command
    steps:
      - uses: OWNER/docmend@v1
        with:
          api-key: ${{ secrets.OPENROUTER_API_KEY }}
