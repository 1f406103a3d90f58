#!/bin/sh
# Builds the plug-in in this folder into target/NAME.jar, with nothing but a JDK and a built Whitney.
#
#   sh build.sh [PRODUCT]
#
# PRODUCT is Whitney's folder. Left out, it is the product or checkout that this example lies in.
# If JUNIT names junit-platform-console-standalone.jar, or a class path with its contents, the tests run too.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
product=${1:-$here/../..}
if [ -d "$product/.whitney/products" ]; then
    # A checkout keeps the products that it has built.
    product=$product/.whitney/products/$(ls -tc "$product/.whitney/products" | head -n 1)
fi
[ -f "$product/lib/java.sh" ] || {
    echo "build.sh: $product holds no built Whitney. Name its folder, or in a checkout run ./whitney --version first." >&2
    exit 2
}
. "$product/lib/java.sh"
find_java javac || {
    echo "build.sh: JDK 25 or newer is needed. Install one, or set JAVA_HOME to its folder." >&2
    exit 2
}
whitney=$(cd "$product" && pwd)/plugins/*
case ${JUNIT:-/} in /*) ;; *) JUNIT=$PWD/$JUNIT ;; esac

# Compiles the sources under $1 into target/$1, with the class path $2.
compile() {
    find "$1" -name '*.java' -exec "$java_home/bin/javac" --release 25 -proc:none -cp "$2" -d "target/$1" {} +
}

cd "$here"
jar=target/${here##*/}.jar
rm -rf target/src target/test target/*.jar
compile src "$whitney"
"$java_home/bin/jar" --create --file "$jar" --manifest META-INF/MANIFEST.MF plugin.xml -C target/src .
echo "Built $here/$jar"

if [ -n "${JUNIT:-}" ]; then
    compile test "$jar:$whitney:$JUNIT"
    "$java_home/bin/java" -cp "target/test:$jar:$whitney:$JUNIT" org.junit.platform.console.ConsoleLauncher \
        execute --scan-class-path target/test --fail-if-no-tests --disable-banner
fi
