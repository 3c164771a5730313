# The README's two commands, on a fresh machine of each kind.
name: Systems

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        # On Windows this is Git's, which has the `sh` that the tests of the merge driver use.
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm start -- --write docs/
      # The docs are tidy, so nothing may have changed.
      - run: git diff --exit-code
      - run: npm test
