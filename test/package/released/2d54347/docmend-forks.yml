# A pull request from a fork or from Dependabot gets no secrets. This gives it the full review afterwards.
name: docmend for forks

on:
  workflow_run:
    workflows: [docmend]
    types: [completed]

jobs:
  docmend:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
    runs-on: ubuntu-latest
    permissions:
      contents: read # with write, finished threads are resolved rather than marked
      pull-requests: write
      statuses: write
    concurrency:
      group: docmend-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
    steps:
      # Never add a checkout of the pull request to this job.
      - uses: OWNER/docmend@v1
        with:
          api-key: ${{ secrets.OPENROUTER_API_KEY }}
