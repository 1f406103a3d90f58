# Sourced by the scripts that need something of the operating system.

fail() {
    printf 'whitney: %s\n' "$1" >&2
    exit 1
}

# Installs the Debian packages $2, which provide what $1 describes, or says how to.
install_packages() {
    command -v apt-get >/dev/null || fail "$1 is missing. Install it (on Debian: $2)."
    [ "$(id -u)" -eq 0 ] || fail "$1 is missing. Install it with: sudo apt-get install $2"
    echo "whitney: installing $2" >&2
    said=$({ apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $2; } \
        </dev/null 2>&1) || {
        printf '%s\n' "$said" | tail -n 5 >&2
        fail "$1 is missing, and apt-get cannot install $2. ${3:-}"
    }
}

# SWT draws with GTK 3 on Linux. Where the linker cannot tell whether it is there, it is taken to be.
require_gtk() {
    libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
    case $libraries in *libgtk-3.so.0*) return 0 ;; esac
    (IFS=: && for folder in ${LD_LIBRARY_PATH:-}; do [ ! -e "$folder/libgtk-3.so.0" ] || exit 0; done && exit 1) ||
        install_packages "GTK 3" "libgtk-3-0 librsvg2-common"
}
