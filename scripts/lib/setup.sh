# shellcheck shell=bash
# Installs packages and builds. Sourced by the scripts in the folder above.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

# shellcheck disable=SC2034  # each script uses some of these
{
  build_packages=(g++ cmake ninja-build pkg-config libgmp-dev libflint-dev libboost-graph-dev libcli11-dev
    nlohmann-json3-dev libfmt-dev libtbb-dev libz3-dev)
  benchmark_packages=(libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev gap-core time)
  test_packages=("${benchmark_packages[@]}" coq libcoq-mathcomp-algebra libcoq-mathcomp-zify
    ocaml-nox ocaml-findlib libzarith-ocaml-dev z3 cvc5 parallel zstd python3 dpkg-dev file man-db groff-base bsdutils
    graphviz chromium chromium-sandbox librsvg2-bin libxml2-utils poppler-utils texlive-latex-base texlive-pictures)
  lint_packages=(clang-format clang-tidy shellcheck)
}

fail() {
  echo "$(basename "$0"): $2" >&2
  exit "$1"
}

is_debian_12() {
  # shellcheck source=/dev/null
  [ -r /etc/os-release ] && (source /etc/os-release && [ "${ID-} ${VERSION_ID-}" = "debian 12" ])
}

# install_packages PACKAGE...
install_packages() {
  if ! is_debian_12; then
    echo "This is not Debian 12, so nothing is installed. You need your system's equivalents of these packages:"
    echo "  $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  echo "Installing Debian packages: ${missing[*]}"
  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || fail 2 "sudo is not installed; install those packages as root, and run this again"
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq || fail 2 "could not update the list of packages"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" \
    >/dev/null || fail 2 "could not install those packages"
}

# leave_sudo ARGUMENT...: under sudo, runs the script again as the checkout's owner, so that root owns nothing in it.
leave_sudo() {
  if [ "$(id -u)" = 0 ] && [ "${SUDO_UID:-0}" != 0 ] && [ "$(stat -c %u "$root")" = "$SUDO_UID" ]; then
    exec runuser -u "$SUDO_USER" -- "$0" "$@"
  fi
}

# configure CMAKE_OPTION...
configure() {
  local generator=()
  [ -f "$root/build/CMakeCache.txt" ] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake -S "$root" -B "$root/build" "${generator[@]}" "$@" >/dev/null || fail 2 "CMake could not configure the build"
}

# build TARGET...
build() {
  echo "Building in $root/build"
  cmake --build "$root/build" --parallel "$(nproc)" --target "$@" || fail 2 "the build failed"
  PATH=$root/build/bin:$PATH
}
