#!/usr/bin/env bash
# configure-bazel.sh ROOT FOLDER: writes into FOLDER the bazelrc and the module registry with which
# the Bazel unpacked in ROOT runs without the Bazel Central Registry.
set -euo pipefail
root=$1
settings=$2
registry=$settings/registry
# shellcheck source=tools/bootstrap/registry.sh
source "${BASH_SOURCE[0]%/*}/registry.sh"

write_registry "$registry"
# Bazel's own modules name these, which Debian lacks and rules_tsmono does not use.
for name in apple_support buildozer protobuf zlib; do
  sed -n "s/^bazel_dep(name = \"$name\", version = \"\([^\"]*\)\".*/\1/p" \
    "$root"/usr/share/bazel/{embedded_tools,rules/*,tools/*}/MODULE.bazel |
    while read -r version; do empty_module "$registry" "$name" "$version"; done
done
missing_coverage_tools "$settings/coverage"

jre=$(realpath "$root/usr/lib/jvm/default-java")
{
  option startup "--install_base=$root/usr/share/bazel"
  option startup --trust_install_base
  option startup "--server_javabase=$jre"
  registry_of_last_resort "$registry"
  sed -n 's/^common --override_module=//p' "$root/etc/bazel/bazelrc" | while IFS='=' read -r name path; do
    option common "--override_module=$name=$root$path"
  done
  # Bazel 7 separates the parts of a repository's name with + or ~, and Bazel 8 refuses the ~.
  marks=(+)
  [[ $(<"$root/usr/share/bazel/build-label.txt") != 7.* ]] || marks+=('~')
  for mark in "${marks[@]}"; do
    option common "--override_repository=bazel_tools${mark}remote_coverage_tools_extension${mark}remote_coverage_tools=$settings/coverage"
  done
  option common --noenable_workspace
  # A lockfile written from these modules would be wrong for every other Bazel.
  option common --lockfile_mode=off
  option common "--repo_env=JAVA_HOME=$jre"
  # The runtime is named by its version, because Debian's rules_java does not find the name
  # local_jdk when repository names have a +.
  option common "--tool_java_runtime_version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$jre/release")"
  # The sandbox hides the machine's /tmp, so a Bazel that is unpacked there has to be mounted.
  [[ $(realpath "$root") != /tmp/* ]] || option common "--sandbox_add_mount_pair=$root"
} >"$settings/bazelrc"
