#!/bin/sh
# Keeps a copy of the working folder, a Bazel repository, under the text of its file `cache-key`:
#   cache.sh restore|save
# The copies lie in npm's cache folder, so whoever keeps, moves or empties that does the same to them.
set -eu
cache=${npm_config_cache:-${NPM_CONFIG_CACHE:-$HOME/.npm}}/_rules_tsmono
entry=$cache/$(cksum <cache-key | tr ' ' -)

list_files() {
  find . ! -name cache-listing | LC_ALL=C sort
}

if [ "$1" = restore ]; then
  cmp -s cache-key "$entry/cache-key"
  touch "$entry" || true
  cp -RPf "$entry/." . && list_files | cmp -s - cache-listing && exit
  # A job that cleans caches may have removed some of its files.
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
