# Sourced by ./speed and ./kernels, with $root set to the checkout. Sets $whitney to the start script of a built product,
# $libraries to a class path of its engine and mesher, $java_home to a JDK, $code to the benchmarks' sources, and $work
# to a folder that goes when the script ends.
. "$root/releng/tools.sh"
. "$root/releng/products.sh"

whitney=$(command -v "${WHITNEY:-$root/whitney}") || fail "WHITNEY names $WHITNEY, which is no command."
whitney=$(readlink -f "$whitney")
if [ "$whitney" = "$root/whitney" ]; then
    # Holding the product lets the sources change while it is timed.
    "$whitney" --version >/dev/null
    survey
    hold_product || fail "the sources changed during the build. Try again."
    whitney=$products/$stamp/whitney
fi
plugins=${whitney%/*}/plugins
[ -d "$plugins" ] || fail "WHITNEY names $whitney. Set it to the whitney of an unpacked product, or leave it unset."

libraries=$(printf '%s:' "$plugins"/org.whitneypic.engine_* "$plugins"/org.whitneypic.mesh* \
    "$plugins"/org.whitneypic.io_* "$plugins"/org.ejml.* "$plugins"/com.google.gson_*)
libraries=${libraries%:}
find_java javac || fail "JDK 25 was not found. Set JAVA_HOME to its folder."
allow_any_file_name
code=$root/benchmarks/org.whitneypic.benchmarks/src
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT
trap 'exit 143' TERM
