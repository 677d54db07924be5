# shellcheck shell=bash
# Sourced by the other scripts, from the project's root. It installs only what is missing, says
# what that is, and uses sudo only for system packages.

BUILD_PACKAGES=(
    build-essential ca-certificates cmake curl pkg-config
    # For the console's sound, and for cordon radio bridge.
    libasound2-dev libasound2-plugins
)
# shellcheck disable=SC2034 # read by the scripts that source this one
WINDOW_PACKAGES=(
    libwebkit2gtk-4.1-dev
    # WebKit plays clips through these: WebM by the first, and MP4's H.264 and AAC by the second.
    gstreamer1.0-plugins-good gstreamer1.0-libav
)
# shellcheck disable=SC2034
RIG_PACKAGES=(espeak-ng pulseaudio pulseaudio-utils x11-utils xdotool xvfb)

OWN_NODE="${XDG_CACHE_HOME:-$HOME/.cache}/cordon/node"
PATH="$OWN_NODE/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# shellcheck disable=SC2034
TARGET="${CARGO_TARGET_DIR:-$PWD/target}"

say() { printf 'cordon: %s\n' "$*" >&2; }

fail() {
    say "$@"
    exit 1
}

has() { command -v "$1" >/dev/null; }

# at_least HAVE WANT
at_least() { [[ -n $1 && $(printf '%s\n' "$1" "$2" | sort -V | head -n 1) == "$2" ]]; }

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        fail "there is no sudo; as root, run: $*"
    fi
}

need_packages() {
    if ! has apt-get; then
        say "this is not Debian or Ubuntu; make sure that it has the like of: $*"
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "installing system packages: ${missing[*]}"
    as_root sh -c "apt-get update -qq; DEBIAN_FRONTEND=noninteractive \
apt-get install -y -qq --no-install-recommends ${missing[*]}"
}

need_rust() {
    local wanted
    wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    rust_is_fit() { at_least "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" "$wanted"; }
    rust_is_fit && return

    # The system's own Rust, if it has one, is too old, so rustup's goes first.
    PATH="${CARGO_HOME:-$HOME/.cargo}/bin:$PATH"
    if ! has rustup; then
        say "installing rustup for this user"
        curl --proto '=https' -fsS https://sh.rustup.rs |
            sh -s -- -y --no-modify-path --default-toolchain none ||
            fail "cannot install rustup; install Rust $wanted or later, and run this again"
    fi
    rust_is_fit && return
    export RUSTUP_TOOLCHAIN=$wanted
    if ! RUSTUP_AUTO_INSTALL=0 rust_is_fit; then
        say "installing Rust $wanted for this user"
        rustup toolchain install "$wanted" --profile minimal -c clippy -c rustfmt ||
            fail "cannot install Rust; install $wanted or later, and run this again"
    fi
}

need_node() {
    has npm || need_packages npm
    has npm || fail "install Node.js 22 with npm, and run this again"
    local version
    version=$(node --version | tr -d v)
    # These are the versions that Vite runs on.
    if at_least "$version" 22.12 || { [[ $version == 20.* ]] && at_least "$version" 20.19; }; then
        return
    fi
    say "Node.js $version is too old; installing 22 in $OWN_NODE"
    npm install --prefix "$OWN_NODE" --no-audit --no-fund --loglevel=error node@22 npm@11 >&2
    hash -r
}

# need_to_build [PACKAGE...]
need_to_build() {
    need_packages "${BUILD_PACKAGES[@]}" "$@"
    need_rust
    need_node
}

# need_python_tools FOLDER REQUIREMENTS
need_python_tools() {
    cmp -s "$2" "$1/installed" && return
    say "installing the Python packages of $2 in $1"
    python3 -m venv "$1"
    "$1/bin/pip" install --quiet --disable-pip-version-check -r "$2"
    cp "$2" "$1/installed"
}

need_webdriver() {
    # Later releases renamed it.
    has WebKitWebDriver || need_packages webkit2gtk-driver || need_packages webkitgtk-webdriver
}
