#!/usr/bin/env bash
# This is the template of a js_binary's executable. js_binary.bzl fills in the __PLACEHOLDERS__.
if [[ -d $0.runfiles ]]; then
  runfiles=$0.runfiles
elif [[ $0 == *.runfiles/* ]]; then
  runfiles=${0%.runfiles/*}.runfiles
else
  runfiles=${RUNFILES_DIR:-${TEST_SRCDIR:-${PWD%.runfiles/*}.runfiles}}
fi
here=$PWD
if ! CDPATH='' cd -P -- "$runfiles" 2>/dev/null; then
  echo "$0: its runfiles are missing. Start it with 'bazel run', or name it in tools or data." >&2
  exit 1
fi
export RUNFILES_DIR=$PWD TSMONO_RUNFILES=$PWD
cd -- "$here" || exit

node=$RUNFILES_DIR/__NODE__
export PATH=${node%/*}:$PATH
__SETUP__
exec "$node" --preserve-symlinks --preserve-symlinks-main --require "$TSMONO_RUNFILES"/__PRELOAD__ \
  __NODE_OPTIONS__ -- "$TSMONO_RUNFILES"/__ENTRY_POINT__ __FIXED_ARGS__ "$@"
