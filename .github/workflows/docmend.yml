name: docmend

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited, closed]
  merge_group:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

jobs:
  review:
    # Of edits, only a new base starts a job. Of comments, only a command does.
    if: >-
      (github.event.action != 'edited' || github.event.changes.base) &&
      (!github.event.comment || contains(github.event.comment.body, '/docmend'))
    runs-on: ubuntu-latest
    permissions:
      contents: write # for /docmend apply, resolving threads and keeping rejections; all else works with read
      pull-requests: write
      statuses: write
      issues: write # to answer /docmend forget on the dashboard
    concurrency:
      group: docmend-${{ github.event.pull_request.number || github.event.issue.number || github.ref }}
      queue: max # keeps waiting commands; on Enterprise Server, delete this line
    steps:
      # The default branch's docmend, so that no pull request's code meets the key.
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: ./
        with:
          api-key: ${{ secrets.OPENROUTER_API_KEY }}
