#!/bin/sh
# Keeps a copy of the working folder, a Bazel repository, under the text of its file `cache-key`:
#   cache.sh restore|save
# The copies lie in npm's cache folder, so whoever keeps, moves or empties that does the same to them.
set -eu
cache=${npm_config_cache:-${NPM_CONFIG_CACHE:-$HOME/.npm}}/_rules_tsmono
entry=$cache/v2-$(cksum <cache-key | tr ' ' -)

# Prints every path, with the checksum and the size of each file.
list_files() {
  { find . ! -type f && find . -type f ! -name cache-listing -exec cksum {} +; } | LC_ALL=C sort
}

if [ "$1" = restore ]; then
  [ -d "$entry" ]
  touch "$entry" || true
  cmp -s cache-key "$entry/cache-key" && cp -RPf "$entry/." . && list_files | cmp -s - cache-listing && exit
  # The entry is damaged, for example by a full disk or a job that cleans caches. The next save replaces it.
  rm -rf "$entry" || true
  find . -mindepth 1 ! -name cache-key -delete
  exit 1
fi

# An entry appears and goes by renaming, so no other Bazel sees a part of one.
mkdir -p "$cache"
scratch=$(mktemp -d "$cache/tmp.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
find "$cache" -mindepth 1 -maxdepth 1 -mtime +30 -exec mv {} "$scratch" \;
mkdir "$scratch/new"
list_files >cache-listing
cp -RP . "$scratch/new/${entry##*/}"
[ -e "$entry" ] || mv "$scratch/new/${entry##*/}" "$cache"
