# Tries the update site in the newest Eclipse on Maven Central, which needs a newer Java than the build does.

# assemble_newest_ide FOLDER JDK: builds a copy of the stock IDE's modules, with the newest version of each bundle.
assemble_newest_ide() {
  rm -rf "$1"
  mkdir -p "$1"/releng/org.steinwire.{target,ide}
  local file
  for file in pom.xml releng/org.steinwire.target/{pom.xml,org.steinwire.target.target} releng/org.steinwire.ide/{pom.xml,stock-ide.product}; do
    sed -E -f "$root/releng/scripts/newest.sed" "$root/$file" >"$1/$file"
  done
  JAVA_HOME=$2 run_maven --file "$1/pom.xml" package
}

test_newest() {
  [[ $# == 1 && -x $1/bin/java ]] || fail "usage: ./steinwire test-newest JDK_FOLDER (Java 21 or later)"
  local folder=$root/target/newest jdk
  jdk=$(absolute "$1")
  need_packages "${DESKTOP_PACKAGES[@]}" "${VIRTUAL_DISPLAY_PACKAGES[@]}"
  run_maven --quiet clean
  assemble_newest_ide "$folder" "$jdk"
  run_release_test InstallTest \
    "-Dsteinwire.ide=$folder/releng/org.steinwire.ide/target/products" "-Dsteinwire.ide.java=$jdk/bin/java"
  say "passed in $(basename "$(find "$folder" -path '*/products/*' -name 'org.eclipse.platform_*' -print -quit)" .jar)"
}
