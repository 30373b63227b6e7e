# While main has changesets, this keeps a pull request open that turns them into versions and
# changelogs. Merging it publishes those versions, with provenance, once CI has passed.
#
# The repository must be public, and must let Actions open pull requests. For the first release,
# give its `npm` environment an NPM_TOKEN secret. Then name this file and that environment as each
# package's trusted publisher on npm, and delete the secret.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      mode: ${{ steps.select.outputs.mode }}
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: npm install --global pnpm@12
      - run: pnpm install --frozen-lockfile
      - id: select
        uses: changesets/action/select-mode@v2

  version:
    needs: plan
    if: needs.plan.outputs.mode == 'version'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false, fetch-depth: 0 }
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: npm install --global pnpm@12
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action/version@v2

  ci:
    needs: plan
    if: needs.plan.outputs.mode == 'publish'
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: write # Tags and GitHub releases
      id-token: write # Provenance and trusted publishing
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: npm install --global pnpm@12
      - run: pnpm install --frozen-lockfile
      - id: token
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          [ -z "$NPM_TOKEN" ] || npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
      # Not `changeset publish`, which cannot pass --provenance on. Published versions are skipped.
      - id: publish
        env:
          RELEASE_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
          RELEASE_COMMIT: ${{ github.sha }}
        run: pnpm publish --recursive --access public --provenance
      - id: tag
        uses: changesets/action/publish@v2
        with:
          script: pnpm exec changeset git-tag
