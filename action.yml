name: docmend
description: Reviews the Markdown in a pull request and posts each fix as a suggestion that can be committed.
branding:
  icon: edit-3
  color: green

inputs:
  github-token:
    description: The workflow's token, unless you give an App's token or a personal one.
    default: ${{ github.token }}
  api-key:
    description: An OpenRouter key. With no key and no base-url, only the built-in checks run.
  base-url:
    description: The address of another model server. OpenRouter's, unless given.
  config:
    description: The configuration file on the base branch. Unless given, .github/docmend.yml, .yaml or .json, if there is one.
  name:
    description: Keeps this step apart from another that runs docmend, with its own status docmend/NAME, summary, threads and state.
  dry-run:
    description: With true, write only the job summary and the outputs.
    default: "false"
  paths:
    description: Pages that a manually started run should re-evaluate.
  shard:
    description: This job's share of a scheduled run, such as 2/8.

outputs:
  score:
    description: The mean of the pages' average scores, from 0 to 100. Empty when no model scored a page.
  suggestions:
    description: How many open findings have a patch.
  cost:
    description: Dollars that this run spent, estimated from tokens where the server reports no cost.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/index.js
