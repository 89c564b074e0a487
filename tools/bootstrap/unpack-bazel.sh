#!/usr/bin/env bash
# unpack-bazel.sh FOLDER: unpacks Debian testing's Bazel and a Java runtime into the empty FOLDER.
# After a change to what this leaves there, raise the number in the folder's name in bazelw.
set -euo pipefail
root=$1
# shellcheck source=tools/bootstrap/debian.sh
source "${BASH_SOURCE[0]%/*}/debian.sh"

say "no Bazel 7.7 or newer on PATH: unpacking Debian testing's into $root (once, about 200 MB)"
read_testing_index

version=$(private_apt apt-cache show --no-all-versions bazel-bootstrap | sed -n 's/^Version: \([0-9.]*\).*/\1/p')
dpkg --compare-versions "$version" ge 7.7 || die "Debian testing has no Bazel 7.7 or newer. Put bazel or bazelisk on PATH."

say "downloading Bazel $version"
# This leaves out the packages that Bazel needs only to compile other languages.
mapfile -t packages < <(dependencies_of bazel-bootstrap \
  'build-essential|default-jdk-headless|python3|zlib1g-dev|unzip|protobuf-compiler-grpc-java-plugin')
# Bazel needs libblake3 without declaring it. Java needs the font libraries to measure text.
download_with_dependencies "${packages[@]}" default-jre-headless libblake3-0 openssl libfontconfig1 libharfbuzz0b
download_alone bazel-bootstrap

say "unpacking"
unpack_downloads
jre=$(realpath "$root/usr/lib/jvm/default-java")
relocate "$jre/lib:$jre/lib/server" \
  "$root/usr/bin/bazel" "$root"/usr/libexec/*/bazel/* "$jre/bin/java" "$jre/lib/jspawnhelper"

# Without perfmark the server never answers, and without the label native.bazel_version is empty.
mkdir "$root/build-data"
echo "build.label=$version" >"$root/build-data/build-data.properties"
classpath=$root/usr/share/bazel/bazel_classpath_debian_depends.txt
mapfile -t jars <"$classpath"
for entry in "${jars[@]}" /usr/share/java/perfmark-api.jar /build-data; do
  echo "$root$entry"
done >"$classpath"

# The next two steps stand in for the packages' install scripts. The first gives Java the system's
# certificate authorities, and the second writes the class archive with which Java starts faster.
mkdir -p "$root/etc/ssl/certs/java"
if [[ -s /etc/ssl/certs/ca-certificates.crt ]]; then
  run_unpacked usr/bin/openssl pkcs12 -export -nokeys -nomac -certpbe NONE -passout pass: -jdktrust anyExtendedKeyUsage \
    -in /etc/ssl/certs/ca-certificates.crt -out "$root/etc/ssl/certs/java/cacerts"
fi
"$jre/bin/java" -Xshare:dump >/dev/null

say "Bazel $version is ready"
