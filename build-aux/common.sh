# shellcheck shell=sh
# What the scripts in this folder share: the packages that each job needs, and building.

top=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)

run_packages="gcc libc6-dev meson ninja-build pkgconf gettext libglib2.0-bin libglib2.0-dev
  libgtk-4-dev libgtk-4-bin libgtksourceview-5-dev libadwaita-1-dev libjson-glib-dev libmd4c-dev
  adwaita-icon-theme librsvg2-common fonts-dejavu-core fonts-cantarell dconf-gsettings-backend
  shared-mime-info desktop-file-utils"
test_packages="$run_packages xvfb xauth dbus libxtst-dev at-spi2-core libatspi2.0-dev locales
  appstream libxml2-utils x11-xkb-utils acl gvfs gvfs-backends gvfs-fuse fuse3 python3-pyftpdlib"
# shellcheck disable=SC2034
check_packages="$test_packages clang clang-format clang-tidy libclang-rt-dev llvm shellcheck"

# Installs those of the Debian packages in $1 that are missing.
need_packages() {
  # shellcheck disable=SC2086
  set -- $1
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. If the build fails, install its equivalents of: $*" >&2
    return
  fi

  missing=
  for package; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  echo "Installing the packages that are missing:$missing" >&2
  as_root=
  if [ "$(id -u)" != 0 ]; then
    as_root=sudo
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. As root, run: apt-get install$missing" >&2
      exit 1
    fi
  fi
  # One unreachable source need not keep the others from being used.
  $as_root apt-get update -q >&2 || true
  # shellcheck disable=SC2086
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -q -y --no-install-recommends $missing >&2
}

# Sets up the build folder $1 with the options that follow. It looks for libraries again when the
# options or the installed packages have changed, since tests that lack theirs are skipped.
configure() {
  folder=$1
  shift
  stamp="$* $(pkg-config --list-all 2>/dev/null | sort | cksum)"
  if [ ! -f "$folder/build.ninja" ]; then
    meson setup "$@" "$folder" "$top"
  elif [ "$(cat "$folder/configured" 2>/dev/null)" != "$stamp" ]; then
    meson setup --reconfigure "$@" "$folder" "$top"
  fi
  echo "$stamp" >"$folder/configured"
}

# Prints how many test cases passed, failed and were skipped in the last runs in these build
# folders. A test program that fails in any way, or is skipped whole, counts as one.
count_results() {
  python3 - "$@" <<'PYTHON'
import json, re, sys
passed = failed = skipped = 0
for folder in sys.argv[1:]:
    with open(folder + "/meson-logs/testlog.json", encoding="utf-8") as log:
        for test in map(json.loads, log):
            cases = re.findall(r"^ok \d+ .*", test.get("stdout", ""), re.MULTILINE)
            skips = sum("# SKIP" in case for case in cases)
            passed += len(cases) - skips if cases else test["result"] == "OK"
            skipped += skips or test["result"] == "SKIP"
            failed += test["result"] not in ("OK", "SKIP")
print(passed, failed, skipped)
PYTHON
}
