#!/usr/bin/env bash
# unpack-tools.sh BOOTSTRAP FOLDER: unpacks Debian testing's BuildBox and ShellCheck into FOLDER,
# unless they are there. BOOTSTRAP is the folder tools/bootstrap.
set -euo pipefail
bootstrap=$1
root=$2
# shellcheck source=tools/bootstrap/debian.sh
source "$bootstrap/debian.sh"

# The script runs itself again, because Bash ignores `set -e` in a function that `once` calls.
if [[ ${3:-} != --now ]]; then
  once "$root" bash "$0" "$bootstrap" "$root" --now
  exit
fi

read_testing_index
mapfile -t packages < <(dependencies_of buildbox 'bubblewrap|fuse3')
download_with_dependencies "${packages[@]}" shellcheck
download_alone buildbox
unpack_downloads
relocate "" "$root"/usr/bin/buildbox-{casd,run-hosttools}

# ShellCheck crashes once patchelf has changed it, so a script starts it through the loader.
mv "$root/usr/bin/shellcheck"{,.real}
printf '#!/bin/bash\nexec %q --library-path %q %q "$@"\n' \
  "$loader" "$libraries" "$root/usr/bin/shellcheck.real" >"$root/usr/bin/shellcheck"
chmod +x "$root/usr/bin/shellcheck"
