# Holds the runner's rustc to the corpus, through the action that other repositories use.
name: gate
on: [push, pull_request]

permissions:
  contents: read

jobs:
  rustc:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/gate
        with:
          args: --batch
