#!/usr/bin/env bash
# Stands between ibazel and Bazel. main.ts sets the variables.
startup=()
while [[ $1 == -* ]]; do
  startup+=("$1")
  shift
done
command=$1
shift
case $command in
  # Before each test run ibazel would analyse everything a second time, and quit on a broken BUILD
  # file. So it is told to build.
  build)
    command=$TSMONO_WATCH_COMMAND
    # Checking every output and npm package for changes would take a tenth of each run.
    set -- --noexperimental_check_output_files --noexperimental_check_external_repository_files "$@"
    ;;
  # Implicit dependencies lead to Bazel's tools for Java, which it would download.
  query)
    "$TSMONO_WATCH_BAZEL" "${startup[@]}" query --noimplicit_deps "$@" && exit
    kill -USR2 "$TSMONO_WATCH_PID"
    exit 1
    ;;
esac
exec "$TSMONO_WATCH_BAZEL" "${startup[@]}" "$command" "$@"
