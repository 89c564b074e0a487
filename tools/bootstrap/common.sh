# shellcheck shell=bash
# Functions that bazelw, .ci/run and the scripts beside this file share.

# Messages go to standard error, because users pipe the output of `bazelw query`.
say() { echo "bazelw: $*" >&2; }

die() {
  say "$@"
  exit 1
}

# Prints the absolute path of the folder for everything that these scripts download.
cache_folder() {
  local folder=${TSMONO_BAZELW_CACHE:-}
  if [[ -z $folder ]]; then
    [[ -n ${XDG_CACHE_HOME:-}${HOME:-} ]] || die "HOME is not set. Set TSMONO_BAZELW_CACHE to a folder for Bazel."
    folder=${XDG_CACHE_HOME:-$HOME/.cache}/rules_tsmono
  fi
  [[ $folder == /* ]] || folder=$PWD/$folder
  echo "$folder"
}

# once FOLDER COMMAND...: has COMMAND fill the empty FOLDER, unless an earlier call has finished that.
#
# Unpacked programs contain the path of their folder, so it cannot be filled elsewhere and renamed.
# The file .ready is written last instead. The kernel holds the lock for as long as any process of
# the command lives, so killing it leaves no stale lock, and never lets two commands write at once.
once() {
  local folder=$1
  shift
  [[ ! -f $folder/.ready ]] || return 0
  mkdir -p "${folder%/*}" 2>/dev/null && [[ -w ${folder%/*} ]] ||
    die "cannot write to ${folder%/*}. Set TSMONO_BAZELW_CACHE to a folder that you can write to."
  (
    lock_descriptor_9 -n || { say "waiting for another bazelw to set up $folder" && lock_descriptor_9; }
    [[ ! -f $folder/.ready ]] || exit 0
    rm -rf "$folder"
    mkdir "$folder"
    "$@" </dev/null >&2 || die "could not set up $folder. The next run starts afresh."
    touch "$folder/.ready"
  ) 9>"$folder.lock"
}

# macOS has no flock command, but its Perl has the system call.
lock_descriptor_9() {
  if command -v flock >/dev/null; then
    flock "$@" 9
  else
    perl -e 'use Fcntl ":flock"; open(my $f, ">&=", 9); exit !flock($f, LOCK_EX | (@ARGV ? LOCK_NB : 0))' -- "$@"
  fi
}
