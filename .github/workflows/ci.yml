name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

# Debian, because its Chromium is an ordinary package. The workspace installs its own Node 24.
jobs:
  test:
    name: ${{ matrix.name }}
    runs-on: ubuntu-latest
    container: node:20-bookworm
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: injection-point, filter: ./packages/injection-point }
          - { name: params, filter: ./packages/params }
          - { name: servlet-refs, filter: ./packages/servlet-refs }
          - { name: revision-trace, filter: ./packages/revision-trace }
          - { name: join-timeout, filter: ./packages/join-timeout }
          - { name: examples, filter: ./examples/* }
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/install-programs
      - run: npx --yes pnpm@12 install --frozen-lockfile
      - run: npx --yes pnpm@12 test --filter '${{ matrix.filter }}'

  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The release check takes the released examples from the history.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/install-programs redis-server
      - run: npx --yes pnpm@12 install --frozen-lockfile
      - run: npx --yes pnpm@12 build
      - run: npx --yes pnpm@12 typecheck
      - run: npx --yes pnpm@12 lint
      - run: npx --yes pnpm@12 format:check
      - run: npx --yes pnpm@12 test:release
