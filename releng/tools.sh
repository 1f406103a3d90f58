# Sourced by ./whitney and ./build, with $root set to the checkout: finds or fetches the build's tools.
. "$root/features/org.whitneypic.runtime/rootfiles/lib/java.sh"
. "$root/features/org.whitneypic.runtime/rootfiles/lib/system.sh"

state=$root/.whitney
maven_version=3.9.16

# Any Maven fetches the one that Tycho needs, through the user's own settings. It must run outside the checkout, where
# it would try to load Tycho.
fetch_maven() {
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.9.0:unpack \
        -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=.) \
        </dev/null >"$state/install.log" 2>&1 || {
        rm -rf "$scratch"
        tail -n 15 "$state/install.log" >&2
        fail "cannot fetch Maven $maven_version. Check the network and Maven's settings."
    }
    rm -rf "$1.part"
    mv "$scratch/apache-maven-$maven_version" "$1.part"
    mv "$1.part" "$1"
    rm -rf "$scratch"
}

# Runs Maven 3.9 on JDK 25 in the checkout, under the command $maven_wrapper if that is set. The caller holds the lock.
maven() (
    # Options meant for a simulation, such as a small heap, are not for the build.
    unset JAVA_TOOL_OPTIONS
    allow_any_file_name
    find_java javac || {
        install_packages "JDK 25" openjdk-25-jdk-headless "Install JDK 25 or newer, and set JAVA_HOME to its folder."
        find_java javac || fail "JDK 25 was not found. Set JAVA_HOME to its folder."
    }
    export JAVA_HOME="$java_home"
    command -v mvn >/dev/null || install_packages Maven maven
    [ -d "$state/maven-$maven_version" ] || fetch_maven "$state/maven-$maven_version"
    # The installed Maven's settings may name a mirror or a proxy.
    settings=$(readlink -f "$(command -v mvn)")
    settings=${settings%/bin/*}/conf/settings.xml
    [ ! -r "$settings" ] || set -- --global-settings "$settings" "$@"
    cd "$root"
    exec ${maven_wrapper:-} "$state/maven-$maven_version/bin/mvn" --batch-mode --no-transfer-progress "$@" 8>&- 9>&-
)
