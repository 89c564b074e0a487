# shellcheck shell=bash
# Unpacks packages of Debian testing into a private folder, and makes their programs run from there.
# Nothing here needs root or touches the system's apt: adding the suite to that would upgrade libc.
# Each function works on the folder in $root, which the caller sets.

# shellcheck source=tools/bootstrap/common.sh
source "${BASH_SOURCE[0]%/*}/common.sh"

: "${root:?}"

private_apt() { LC_ALL=C "$1" -c "$root/.apt/apt.conf" "${@:2}"; }

debian_mirror() {
  if [[ -n ${TSMONO_DEBIAN_MIRROR:-} ]]; then
    echo "$TSMONO_DEBIAN_MIRROR"
    return
  fi
  local codename
  codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  # shellcheck disable=SC2016 # These are apt's placeholders.
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
    awk -v suites="^($codename|(old)*stable|testing|unstable|sid)$" '
      $2 ~ suites && $3 == "main" && $1 !~ /^cdrom:/ {
        if ($1 ~ /\/debian\/$/ && !best) best = $1
        if (!first) first = $1
      }
      END { print best ? best : first }'
}

# The system's apt configuration still applies, for its proxies and credentials, but not its hooks.
read_testing_index() {
  local apt=$root/.apt mirror
  mirror=$(debian_mirror)
  [[ -n $mirror ]] || die "apt's sources name no Debian mirror. Set TSMONO_DEBIAN_MIRROR to the URL of one."
  mkdir -p "$apt/lists/partial" "$apt/archives/partial" "$apt/empty"
  touch "$apt/status"
  echo "deb [arch=$(dpkg --print-architecture) signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror testing main" \
    >"$apt/sources.list"
  cat >"$apt/apt.conf" <<CONF
Dir::Etc::SourceList "$apt/sources.list";
Dir::Etc::SourceParts "$apt/empty";
Dir::Etc::Preferences "$apt/status";
Dir::Etc::PreferencesParts "$apt/empty";
Dir::State "$apt";
Dir::State::lists "$apt/lists";
Dir::State::status "$apt/status";
Dir::Cache "$apt";
Dir::Cache::archives "$apt/archives";
Dir::Cache::pkgcache "$apt/pkgcache.bin";
Dir::Log "$apt";
Acquire::Languages "none";
Acquire::Retries "2";
APT::Default-Release "";
APT::Sandbox::User "$(id -un)";
Debug::NoLocking "true";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
CONF
  private_apt apt-get -qq --error-on=any update ||
    die "cannot read Debian testing from the mirror. Check the network, or set TSMONO_DEBIAN_MIRROR to another mirror."
}

# dependencies_of PACKAGE UNWANTED: prints the direct dependencies whose name does not match the pattern.
dependencies_of() {
  private_apt apt-cache depends --important "$1" | awk -v unwanted="^($2)$" '$1 == "Depends:" && $2 !~ unwanted { print $2 }'
}

download_with_dependencies() {
  private_apt apt-get -qq --yes --download-only --no-install-recommends install patchelf "$@"
}

download_alone() { (cd "$root/.apt/archives" && private_apt apt-get -qq download "$@"); }

unpack_downloads() {
  local link
  # The largest packages go first, so that the cores finish at about the same time.
  find "$root/.apt/archives" -name '*.deb' -printf '%s %p\0' | sort -zrn | cut -zd' ' -f2- |
    xargs -0 -P "$(nproc)" -I{} dpkg-deb -x {} "$root"
  rm -rf "$root/.apt" "$root/usr/share/"{doc,locale,man}
  while IFS= read -r -d '' link; do
    ln -sfn "$root$(readlink "$link")" "$link"
  done < <(find "$root" -type l -lname '/*' -print0)

  local libc=("$root"/usr/lib/*/libc.so.6)
  libraries=${libc[0]%/*}
  local loaders=("$libraries"/ld*.so.[0-9])
  loader=${loaders[0]}
}

run_unpacked() { "$loader" --library-path "$libraries" "$root/$1" "${@:2}"; }

# relocate EXTRA_LIBRARY_PATH PROGRAM...: makes the programs use the unpacked loader and libraries.
# It sets an rpath, because LD_LIBRARY_PATH would leak into Bazel's actions. The rpath is a forced
# one, because only that kind also applies to the dependencies of the libraries.
relocate() {
  local rpath=${1:+$1:}$libraries program
  for program in "${@:2}"; do
    run_unpacked usr/bin/patchelf --set-interpreter "$loader" --force-rpath --set-rpath "$rpath" "$program"
  done
}
