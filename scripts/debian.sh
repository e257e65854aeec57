# shellcheck shell=bash
# Sourced by the other scripts: installs Debian packages, here or in a Debian root.

checkout=$(realpath "${BASH_SOURCE[0]%/*}/..")

coq_packages=(coq libcoq-core-ocaml-dev libcoq-iris make gcc libc6-dev)

# Debian's sertop does not start without the development packages.
sertop_packages=(
    coq-serapi libcoq-serapi-ocaml-dev libppx-compare-ocaml-dev libppx-hash-ocaml-dev
    libppx-sexp-conv-ocaml-dev libppx-deriving-ocaml-dev libppx-deriving-yojson-ocaml-dev
    libppx-import-ocaml-dev libsexplib-ocaml-dev libyojson-ocaml-dev
)

say() { printf '%s: %s\n' "${0##*/}" "$*" >&2; }

die() {
    say "$@"
    exit 2
}

# Runs a command and shows its output only if it fails.
quietly() {
    local log
    log=$("$@" 2>&1 </dev/null) && return
    printf '%s\n' "$log" >&2
    return 1
}

have() { command -v "$1" >/dev/null; }

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        die "this needs root, and there is no sudo: $*"
    fi
}

# apt_install ROOT PACKAGE...
apt_install() {
    local apt=(env DEBIAN_FRONTEND=noninteractive LC_ALL=C apt-get -qq -o Dpkg::Use-Pty=0)
    [[ $1 == / ]] || apt=(env "PATH=$PATH:/usr/sbin" chroot "$1" env -u TMPDIR "${apt[@]}")
    shift
    as_root "${apt[@]}" update </dev/null >&2 ||
        say "apt could not refresh every package list; installing from those it has"
    quietly as_root "${apt[@]}" install -y --no-install-recommends "$@" || die "apt could not install $*"
}

# Installs those of the packages that this machine lacks.
need_packages() {
    have apt-get || die "this is not Debian; install the equivalents of these by hand: $*"
    local package missing=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "installing ${missing[*]}"
    apt_install / "${missing[@]}"
}

# Of `coqc` and `rocq`, the first on PATH, as in coq/Makefile.
coq_program() {
    local folder name IFS=:
    for folder in $PATH; do
        for name in coqc rocq; do
            [[ ! -x $folder/$name ]] || { echo "$folder/$name" && return; }
        done
    done
}

# Whether the Coq on PATH is Debian's, or there is none.
coq_is_debians() { [[ $(coq_program) =~ ^((/usr)?/bin/|$) ]]; }

# The version of the Coq on PATH, such as 8.20.1, or nothing.
coq_version() {
    local command=("$(coq_program)")
    [[ ${command[0]} != */rocq ]] || command+=(compile)
    { "${command[@]}" --print-version || true; } 2>/dev/null | cut -d' ' -f1
}

# What with-coq and the build's folders call a version: 8.20 for 8.20.1, and 9 for 9.2.0.
short_version() { [[ ! $1 =~ ^(8\.[0-9]+|[0-9]+) ]] || echo "${BASH_REMATCH[1]}"; }

supported_versions() {
    local files=("$checkout"/coq/plugin/compat/v*.ml)
    files=("${files[@]##*/v}")
    files=("${files[@]%.ml}")
    echo "${files[*]//_/.}"
}

is_supported() { [[ $1 =~ ^[0-9]+\.[0-9]+ && " $(supported_versions) " == *" ${BASH_REMATCH[0]} "* ]]; }

# need_supported WHOSE-COQ VERSION
need_supported() {
    is_supported "$2" || die "$1 is ${2:-missing}; Specular needs one of the versions $(supported_versions)"
}

# Sets `suite` and `packages` to the Debian release and the packages of a Coq version.
describe_toolchain() {
    packages=("${coq_packages[@]}" bubblewrap ocaml-dune)
    # shellcheck disable=SC2034 # `suite` is the caller's.
    case $1 in
    8.16) suite=bookworm ;;
    8.20) suite=trixie packages+=("${sertop_packages[@]}" libcoq-aac-tactics ocamlformat) ;;
    9) suite=forky packages+=(libcoq-stdlib) ;;
    *) return 1 ;;
    esac
}

# Debian's main archive as apt knows it; security and third-party archives have other labels.
debian_mirror() {
    # shellcheck disable=SC2016 # apt expands the field.
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# make_root FOLDER SUITE
make_root() {
    local mirror script=/usr/share/debootstrap/scripts/$2
    need_packages debootstrap debian-archive-keyring
    [[ -n $(debian_mirror) ]] || as_root apt-get -qq update >&2
    mirror=$(debian_mirror)
    [[ -n $mirror ]] || die "apt's sources name no Debian archive to make a root from"
    [[ -e $script ]] || script=${script%/*}/sid
    # The folder gets its name only when whole, so an interrupted run starts afresh.
    as_root rm -rf --one-file-system "$1.partial"
    as_root env "PATH=$PATH:/usr/sbin" debootstrap --variant=minbase \
        "$2" "$1.partial" "$mirror" "$script" >"$1.log" 2>&1 </dev/null ||
        die "debootstrap failed; see $1.log"
    mv "$1.partial" "$1"
}

# Whether cargo is at least the workspace's rust-version.
rust_is_recent() {
    local wanted found
    wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$checkout/Cargo.toml")
    found=$(cargo --version 2>/dev/null | cut -d' ' -f2) && [[ -n $found ]] &&
        printf '%s\n' "$wanted" "$found" | sort -CV
}

# Installs Rust and Coq unless they are there.
need_compilers() {
    if ! rust_is_recent; then
        ! have rustup || die "rustup's toolchain is missing or too old; run: rustup update stable"
        # Debian's plain rustc is too old; the one it builds its browsers with is kept current.
        # An older one may be there already, so apt is asked in any case.
        have apt-get || die "Rust is missing or too old; install it with rustup"
        say "installing Rust"
        apt_install / cargo-web rustc-web ca-certificates gcc libc6-dev
        hash -r
        rust_is_recent || die "$(cargo --version) is too old; on Debian 12 a newer cargo-web is in \
bookworm-security: add that to apt's sources and run this again, or install Rust with rustup"
    fi
    # A Coq from elsewhere, such as opam, brings its own development files.
    if coq_is_debians; then
        need_packages "${coq_packages[@]}"
        [[ $(coq_version) != 9.* ]] || need_packages libcoq-stdlib
    fi
}

# Installs all that the whole matrix of tests needs; with-coq sees to the other versions of Coq.
need_test_tools() {
    need_compilers
    if coq_is_debians && describe_toolchain "$(short_version "$(coq_version)")"; then
        need_packages "${packages[@]}"
    fi
    need_packages git procps python3
}
