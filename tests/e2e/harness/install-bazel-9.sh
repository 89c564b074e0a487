#!/usr/bin/env bash
# install-bazel-9.sh BOOTSTRAP FOLDER: installs conda-forge's Bazel 9 into FOLDER, unless it is
# there. BOOTSTRAP is the folder tools/bootstrap.
#
# FOLDER/bazel runs without the Bazel Central Registry in a workspace that imports FOLDER/bazelrc.
# The modules that the tests load are Debian testing's, and those for other languages are empty.
set -euo pipefail
bootstrap=$1
root=$2
# shellcheck source=tools/bootstrap/debian.sh
source "$bootstrap/debian.sh"
# shellcheck source=tools/bootstrap/registry.sh
source "$bootstrap/registry.sh"

# The script runs itself again, because Bash ignores `set -e` in a function that `once` calls.
if [[ ${3:-} != --now ]]; then
  once "$root" bash "$0" "$bootstrap" "$root" --now
  exit
fi

micromamba create --yes --quiet --prefix "$root/conda" --override-channels --channel conda-forge bazel=9

read_testing_index
download_alone bazel-{features,platforms,rules-license,rules-shell,skylib}
for package in "$root"/.apt/archives/*.deb; do dpkg-deb -x "$package" "$root"; done
rm -rf "$root/.apt"

# conda-forge's own `bazel` script starts no server and splits arguments at spaces.
ln -s conda/bin/bazel-real "$root/bazel"
# Bazel's helper programs find their libraries only in the install base that the package brings.
install_base=$(echo "$root"/conda/share/bazel/install/*/)
# Bazel calls an install base corrupt unless its files are dated at least nine years ahead.
find "$install_base" -type f -exec touch -d '+20 years' {} +

registry=$root/registry
write_registry "$registry"
sed -n 's/^bazel_dep(name = "\([^"]*\)", version = "\([^"]*\)".*/\1 \2/p' "$install_base/embedded_tools/MODULE.bazel" |
  while read -r name version; do empty_module "$registry" "$name" "$version"; done
missing_coverage_tools "$root/coverage"

{
  option startup "--install_base=$install_base"
  option startup "--server_javabase=$root/conda/lib/jvm"
  registry_of_last_resort "$registry"
  for module in bazel_features=tools/features bazel_skylib=tools/skylib platforms=tools/platforms \
    rules_license=rules/license rules_shell=rules/shell; do
    option common "--override_module=${module%=*}=$root/usr/share/bazel/${module#*=}"
  done
  option common "--override_repository=bazel_tools+remote_coverage_tools_extension+remote_coverage_tools=$root/coverage"
  option common --lockfile_mode=off
} >"$root/bazelrc"
