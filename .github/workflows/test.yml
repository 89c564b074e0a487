name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  bazel:
    name: Bazel ${{ matrix.bazel }}, ${{ matrix.engine }} engine
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        bazel: ["7.x", "8.x", "9.x"]
        engine: [aspect, builtin]
        include:
          - engine: aspect
            targets: //tests/e2e:aspect_test
          - engine: builtin
            targets: //... -//tests/e2e:aspect_test
    env:
      USE_BAZEL_VERSION: ${{ matrix.bazel }}
      TSMONO_E2E_BAZELRC: ${{ github.workspace }}/.github/aspect.bazelrc
    steps:
      - uses: actions/checkout@v7
      # On Ubuntu 24.04, AppArmor forbids the user namespaces that Bazel's sandbox needs.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: ./bazelw test --config=ci -- ${{ matrix.targets }}

  # This is the only job in which bazelw unpacks Debian's Bazel and the tests against BuildBox run.
  debian:
    name: Debian, nothing but Node
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run
