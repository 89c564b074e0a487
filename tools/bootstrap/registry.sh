# shellcheck shell=bash
# Writes the files with which a Bazel runs where the Bazel Central Registry cannot be reached.

# write_registry FOLDER: writes a module registry in which the aspect engine's modules are empty.
write_registry() {
  # rules_tsmono asks for the older versions, and `init` writes the newer ones.
  empty_module "$1" aspect_rules_js 2.0.0
  empty_module "$1" aspect_rules_js 3.4.1
  empty_module "$1" aspect_rules_ts 3.0.0
  empty_module "$1" aspect_rules_ts 3.10.1
  empty_module "$1" rules_nodejs 6.7.3
  echo '{"module_base_path": "modules"}' >"$1/bazel_registry.json"
}

# empty_module REGISTRY NAME VERSION: adds a module with no rules. It has a root package, so that a
# module extension can ask whether a file of the real module is there.
empty_module() {
  local name=$2 version=$3 folder=$1/modules/$2/$3
  mkdir -p "$folder/source"
  echo "module(name = \"$name\", version = \"$version\")" | tee "$folder/MODULE.bazel" >"$folder/source/MODULE.bazel"
  touch "$folder/source/BUILD.bazel"
  echo "{\"type\": \"local_path\", \"path\": \"$name/$version/source\"}" >"$folder/source.json"
  echo "{\"versions\": [\"$version\"], \"yanked_versions\": {}}" >"$1/modules/$name/metadata.json"
}

# missing_coverage_tools FOLDER: writes a repository in place of Bazel's coverage tools. Every test
# depends on them, so `query deps(...)` and `coverage` would otherwise try to download them.
missing_coverage_tools() {
  mkdir "$1"
  touch "$1/REPO.bazel"
  cat >"$1/missing.sh" <<'SCRIPT'
#!/bin/sh
echo "The Bazel that bazelw unpacked has no coverage tools. For a combined report of vitest_tests, pass" \
  "--coverage_report_generator=@rules_tsmono//tools/vitest:lcov_merger" >&2
exit 1
SCRIPT
  chmod +x "$1/missing.sh"
  cat >"$1/BUILD.bazel" <<'BUILD'
[
    genrule(name = name, srcs = ["missing.sh"], outs = [name + ".sh"], cmd = "cp $< $@", executable = True, visibility = ["//visibility:public"])
    for name in ["coverage_report_generator", "lcov_merger"]
]
BUILD
}

# registry_of_last_resort FOLDER: prints the line of a bazelrc that has Bazel ask this registry last.
# Bazel asks registries in the order given, and only a policy can put one after all of the user's.
registry_of_last_resort() {
  option startup "--invocation_policy=flag_policies { flag_name: 'registry' set_value { flag_value: '$(file_url "$1")' behavior: APPEND } }"
}

file_url() {
  local LC_ALL=C path=$1 url=file:// character index
  for ((index = 0; index < ${#path}; index++)); do
    character=${path:index:1}
    [[ $character == [A-Za-z0-9/._-] ]] || printf -v character '%%%02X' "'$character"
    url+=$character
  done
  echo "$url"
}

# option COMMAND OPTION: prints one line of a bazelrc, quoted.
option() {
  local escaped=${2//\\/\\\\}
  echo "$1 \"${escaped//\"/\\\"}\""
}
