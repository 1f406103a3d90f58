# Sourced by the scripts that start a JVM.

# Succeeds if the folder $1 holds Java 25 or newer with the tool $2. It reads a file, as starting a JVM would be slow.
is_recent_java() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
    [ "${version:-0}" -ge 25 ]
}

# Sets java_home to the first Java 25 or newer that has the tool $1 (java or javac), or fails.
find_java() {
    on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path")
    for java_home in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
        /opt/*jdk* "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
        /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home /usr/local/opt/openjdk*/libexec/*/Contents/Home; do
        if is_recent_java "$java_home" "$1"; then
            return 0
        fi
    done
    return 1
}

# In an ASCII locale Java cannot name a file that has other letters, so this exchanges it for UTF-8. On macOS
# file names are always in UTF-8.
allow_any_file_name() {
    case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '') [ "$(uname)" = Darwin ] || export LC_ALL=C.UTF-8 ;;
    esac
}
