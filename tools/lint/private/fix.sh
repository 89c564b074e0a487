#!/usr/bin/env bash
# The template of NAME.fix: runners.bzl fills in the words in capitals.
fixes=(__FIXES__)

# With --run_in_cwd, Bazel does not start this script in its runfiles.
if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles/_main" || exit; fi

# Most targets have only empty fix files. They skip the start of Node, which keeps //:fix quick.
for file in "${fixes[@]}"; do
  [[ -f $file && ! -s $file ]] || RUNFILES_DIR=${PWD%/*} exec __APPLY__ "${fixes[@]}"
done
