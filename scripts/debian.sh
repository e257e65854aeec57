# shellcheck shell=bash
# Sourced by the other scripts: installs Debian packages, here or in a Debian root.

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
    as_root "${apt[@]}" install -y --no-install-recommends "$@" </dev/null >/dev/null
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

# The version of the Coq on PATH as with-coq names it, or nothing.
coq_version() {
    { coqc --print-version || rocq compile --print-version || true; } 2>/dev/null |
        sed -E 's/^(8\.[0-9]+|[0-9]+).*/\1/'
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

# Whether cargo is at least the workspace's rust-version. Takes the checkout.
rust_is_recent() {
    local wanted found
    wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$1/Cargo.toml")
    found=$(cargo --version 2>/dev/null | cut -d' ' -f2) && [[ -n $found ]] &&
        printf '%s\n' "$wanted" "$found" | sort -CV
}

# Installs Rust and Coq unless they are there. Takes the checkout.
need_compilers() {
    if ! rust_is_recent "$1"; then
        ! have rustup || die "rustup's toolchain is missing or too old; run: rustup update stable"
        # Debian's plain rustc is too old; the one it builds its browsers with is kept current.
        need_packages cargo-web rustc-web ca-certificates gcc libc6-dev
        hash -r
        rust_is_recent "$1" || die "$(cargo --version) is too old; install Rust with rustup"
    fi
    # A Coq from elsewhere, such as opam, brings its own development files.
    if [[ $(command -v coqc || command -v rocq || echo /usr/bin/coqc) =~ ^(/usr)?/bin/ ]]; then
        need_packages "${coq_packages[@]}"
        [[ $(coq_version) != 9 ]] || need_packages libcoq-stdlib
    fi
}

# Installs all that the tests need; with-coq sees to the other versions of Coq.
need_test_tools() {
    need_compilers "$1"
    if [[ $(command -v coqc) =~ ^(/usr)?/bin/ ]] && describe_toolchain "$(coq_version)"; then
        need_packages "${packages[@]}"
    fi
    need_packages git procps python3
}
