#!/usr/bin/env bash
# The template of a check's test: runners.bzl fills in the words in capitals.
reports=(__REPORTS__)
hint=__HINT__
[[ ${#reports[@]} -gt 0 ]] || echo __NOTHING_TO_DO__

verdict=0
suites=
for report in "${reports[@]}"; do
  cat -- "$report.log" || verdict=1
  suites+=$(<"$report.xml")$'\n'
  [[ $(<"$report.status") == 0 ]] || verdict=1
done
[[ $verdict == 0 || -z $hint ]] || printf '\n%s\n' "$hint"
printf '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n%s</testsuites>\n' "$suites" >"${XML_OUTPUT_FILE:-/dev/null}"
exit "$verdict"
