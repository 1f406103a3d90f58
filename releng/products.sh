# Sourced by ./whitney and ./build after tools.sh: knows what is stale, and keeps the built products.
#
# Each product lies in .whitney/products/STAMP, where the stamp is a checksum of its sources, and never changes there.
# Descriptor 8 is the lock on building. Descriptor 9 is the shared lock that a running command holds on its product.

products=$state/products

# Locks the descriptor $2: "shared" and "exclusive" wait, and "free" fails if anyone else holds a lock.
lock() {
    case $1 in
    shared) option=-s operation=1 ;;
    exclusive) option=-x operation=2 ;;
    free) option=-xn operation=6 ;;
    esac
    if command -v flock >/dev/null; then
        flock "$option" "$2"
    else
        perl -e 'exit !flock STDIN, shift' "$operation" <&"$2"
    fi
}

lock_build() {
    mkdir -p "$products" 2>/dev/null && [ -w "$state" ] || fail "cannot build, since $state cannot be written to."
    exec 8>"$state/lock"
    lock exclusive 8
}

# Sets $sources to a checksum of each file that goes into the product, and $stamp to one of them all.
survey() {
    sources=$(cd "$root" && find pom.xml .mvn/* bundles features releng target-platform \
        \( -name '.*' -o -name '*~' -o -name pom.tycho -o -name '*.tests' \
        -o \( -name target -o -name src-gen -o -name test \) ! -path '*/src/*' \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort)
    stamp=$(printf '%s\n' "$sources" | cksum)
    stamp=${stamp%% *}
}

# Prints the lines in which manifests name what they need, each after its file's name.
requirements() {
    awk '/^[^ ]/ { needs = /^(Require-Bundle|Import-Package|Fragment-Host):/ } needs { print FILENAME, $0 }' \
        bundles/*/META-INF/MANIFEST.MF
}

# Tycho compiles a changed file, but not the files that use it. So this drops the classes of each bundle that has changed
# since the last build and of each one that requires it, and everything if the build itself has changed.
drop_stale_output() (
    cd "$root"
    touch "$state/compiled"
    changed=$(printf '%s\n' "$sources" | LC_ALL=C sort - "$state/compiled" | uniq -u | cut -d ' ' -f 3-)
    if printf '%s\n' "$changed" | grep -qE '^(pom\.xml|\.mvn/|target-platform/|releng/codegen/)'; then
        rm -rf bundles/*/target
    fi
    stale=$(printf '%s\n' "$changed" | sed -n 's|^bundles/\([^/]*\)/.*|\1|p' | sort -u)
    while [ -n "$stale" ]; do
        users=$({ echo "$stale" && requirements | grep -F "$stale" | cut -d / -f 2; } | sort -u)
        [ "$users" != "$stale" ] || break
        stale=$users
    done
    for bundle in $stale; do
        rm -rf "bundles/$bundle/target"
    done
    rm -rf features/*/target releng/*/target
    printf '%s\n' "$sources" >"$state/compiled"
)

# Makes the product without tests or checks, with the given options for Maven, and keeps Maven's chatter in a log.
build_quickly() {
    log=$state/build.log
    echo "whitney: building (the log is $log)" >&2
    drop_stale_output
    maven -Dquick "$@" package </dev/null >"$log" 2>&1 || {
        # Maven's verdict, without its advice on itself; or the last lines, if it never came to one.
        { grep '^\[ERROR\] .' "$log" | grep -vF 'osgi.platform' || tail -n 20 "$log"; } | sed '/-> \[Help 1\]/q' | head -n 40 >&2
        fail "the build failed."
    }
}

# Prints the folder of the product that Maven has made for the system $1 and the processor $2, in Eclipse's names or as
# patterns. For macOS it lies deep in an application bundle, which is of no use without a native launcher.
made_product() {
    made=$(find "$root"/releng/org.whitneypic.product/target/products/whitney/$1/*/$2 -type f -name whitney)
    printf '%s\n' "${made%/*}"
}

# Keeps the product that Maven has just made as $products/$stamp, and removes the others that no command is using.
publish() {
    built=$stamp
    survey
    if [ "$stamp" != "$built" ]; then
        # The sources changed under the build, so no stamp describes it: it gets a name that is never asked for again.
        stamp=$built.$$
        rm -f "$state/compiled"
    fi
    rm -rf "$state/scratch"
    mkdir "$state/scratch"
    if [ ! -d "$products/$stamp" ]; then
        cp -R "$(made_product '*' '*')" "$state/scratch/whitney"
        # The tests have started it where it was made.
        rm -rf "$state/scratch/whitney/cache"
        mv "$state/scratch/whitney" "$products/$stamp"
    fi
    for other in "$products"/*; do
        if [ "$other" != "$products/$stamp" ]; then
            { ! lock free 7 || mv "$other" "$state/scratch/${other##*/}"; } 7<"$other/whitney"
        fi
    done
    rm -rf "$state/scratch"
}

# Holds the product $products/$stamp for as long as this process lives, or fails if there is none.
hold_product() {
    [ -f "$products/$stamp/whitney" ] && command exec 9<"$products/$stamp/whitney" && lock shared 9 &&
        [ -f "$products/$stamp/whitney" ]
}
