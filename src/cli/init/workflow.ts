import type { StarterRuntime } from "./runtimes.ts";

/** A GitHub workflow that makes a release of each tag such as `v1.2.0`. `install` installs the project's packages. */
export function releaseWorkflow({ setUp, run }: StarterRuntime, install: string): string {
  const actions = ["actions/checkout@v4", ...new Set([setUp, "oven-sh/setup-bun@v2"])];
  return `name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
${actions.map((action) => `      - uses: ${action}\n`).join("")}      - run: ${install}
      - run: ${run} test
      - run: ${run} archives
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/*.tar.gz dist/*.zip dist/SHA256SUMS
        env:
          GH_TOKEN: \${{ github.token }}
`;
}
