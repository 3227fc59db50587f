# shellcheck shell=bash
# Installs packages and builds. Sourced by the scripts in the folder above.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=$root/build

# shellcheck disable=SC2034  # each script uses some of these
{
  build_packages=(g++ make cmake ninja-build pkg-config libgmp-dev libflint-dev libcli11-dev
    libantic-dev libcalcium-dev libflint-arb-dev nlohmann-json3-dev libfmt-dev libtbb-dev libz3-dev)
  benchmark_packages=(libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev gap-core time)
  coq_packages=(coq libcoq-mathcomp-algebra libcoq-mathcomp-zify ocaml-nox ocaml-findlib libzarith-ocaml-dev js-of-ocaml)
  python_packages=(python3-dev python3-pip python3-venv pybind11-dev)
  deb_packages=(dpkg-dev file)
  test_packages=("${benchmark_packages[@]}" "${coq_packages[@]}" "${python_packages[@]}" "${deb_packages[@]}"
    python3-numpy python3-sympy z3 cvc5 parallel zstd man-db groff-base bsdutils strace
    graphviz chromium chromium-sandbox librsvg2-bin libxml2-utils poppler-utils texlive-latex-recommended texlive-pictures)
  lint_packages=(clang-format clang-tidy clang-tools shellcheck flake8 mypy)
}

warn() { echo "$(basename "$0"): $1" >&2; }

fail() {
  warn "$2"
  exit "$1"
}

# The installed packages and the virtual ones that they provide, one on each line.
installed_packages() {
  dpkg-query -W -f '${db:Status-Status},${Package},${Provides}\n' |
    awk -F ', *' '$1 == "installed" { for (i = 2; i <= NF; i++) if (split($i, words, " ")) print words[1] }'
}

# apt translates its output, and takes a name that it does not know for a regular expression.
ask_apt() { LC_ALL=C apt-cache -o APT::Cmd::Pattern-Only=true "$@" 2>/dev/null; }

has_candidate() { [[ $(ask_apt policy "$1") == *"Candidate: "[0-9]* ]]; }

providers_of() { ask_apt showpkg "$1" | awk 'listed { print $1 } /^Reverse Provides:/ { listed = 1 }' | sort -u; }

# other_names PACKAGE: what stands for it on the systems that lack it, best first.
other_names() {
  case $1 in
    chromium) echo chromium-browser ;;
    libantic-dev | libcalcium-dev | libflint-arb-dev) echo libflint-dev ;; # FLINT 3 has them
    ocaml-nox) echo ocaml ;;
    pkg-config) echo pkgconf ;;
    llvm-[0-9]*) echo llvm ;;
    libclang-rt-dev | libclang-rt-[0-9]*-dev)
      echo libclang-rt-dev
      ask_apt depends clang | sed -n 's/^ *Depends: clang-\([0-9]*\)$/libclang-rt-\1-dev libclang-common-\1-dev/p'
      ;;
  esac
}

# choose_first NAME...: fails unless one is installed, or is on offer and so goes into the caller's $wanted.
choose_first() {
  local name
  for name in "$@"; do
    if grep -qxF -- "$name" <<<"$installed" || [[ " ${wanted[*]} " = *" $name "* ]]; then return; fi
    if has_candidate "$name"; then wanted+=("$name") && return; fi
  done
  return 1
}

# choose_packages PACKAGE...: sorts them into the caller's $wanted, under this system's names, and $unavailable.
choose_packages() {
  local package
  wanted=() unavailable=()
  for package in "$@"; do
    if choose_first "$package"; then continue; fi
    # shellcheck disable=SC2046  # a package's name is one word
    if choose_first $(other_names "$package") $(providers_of "$package"); then continue; fi
    # Only Debian splits the sandbox from the browser.
    [ "$package" = chromium-sandbox ] || unavailable+=("$package")
  done
}

# run_apt ARGUMENT...
run_apt() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 "$@")
  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || fail 2 "sudo is not installed; install those packages as root, and run this again"
    command=(sudo "${command[@]}")
  fi
  "${command[@]}" >/dev/null
}

# install_packages PACKAGE...: the names are Debian's. One that apt lacks is no failure, as it may be here by other means.
install_packages() {
  if ! { command -v apt-get && command -v apt-cache && command -v dpkg-query; } >/dev/null; then
    echo "This system has no apt, so nothing is installed. You need its equivalents of these Debian packages:"
    echo "  $*"
    return
  fi
  local installed package has_lists=false missing=() wanted=() unavailable=()
  installed=$(installed_packages)
  for package in "$@"; do grep -qxF -- "$package" <<<"$installed" || missing+=("$package"); done
  [ "${#missing[@]}" -gt 0 ] || return 0

  # Asking the present lists first keeps a package that this system never has from needing root on every run.
  if [[ $(ask_apt policy) == *" Packages"* ]]; then
    has_lists=true
    choose_packages "${missing[@]}"
  fi
  if ! $has_lists || [ "${#wanted[@]}" -gt 0 ]; then
    echo "Missing packages: ${wanted[*]:-${missing[*]}}"
    # One broken source makes the update fail, although the others may have all that is needed.
    if ! run_apt update; then
      [[ $(ask_apt policy) == *" Packages"* ]] || fail 2 "could not update the list of packages"
      warn "could not update every list of packages; going on with those that are here"
    fi
    choose_packages "${missing[@]}"
  fi
  if [ "${#unavailable[@]}" -gt 0 ]; then
    warn "apt does not offer these packages here: ${unavailable[*]}"
    warn "going on without them; if they are needed, add a source that has them (on Ubuntu, universe) and run apt-get update"
  fi
  [ "${#wanted[@]}" -gt 0 ] || return 0
  echo "Installing packages: ${wanted[*]}"
  run_apt install -y --no-install-recommends --no-remove "${wanted[@]}" || fail 2 "could not install those packages"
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
  [ -f "$build_dir/CMakeCache.txt" ] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake -S "$root" -B "$build_dir" "${generator[@]}" "$@" >/dev/null || fail 2 "CMake could not configure the build"
}

# The system's Python comes before any other on the PATH, because apt's packages are for that one.
with_python=(-DBELITSKII_PYTHON=ON)
[ ! -x /usr/bin/python3 ] || with_python+=(-DPython_EXECUTABLE=/usr/bin/python3)

# build TARGET...
build() {
  echo "Building in $build_dir"
  cmake --build "$build_dir" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target "$@" || fail 2 "the build failed"
  PATH=$build_dir/bin:$PATH
}
