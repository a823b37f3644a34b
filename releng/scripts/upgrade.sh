# Upgrades an Eclipse that has the last release and a used workspace to this build.

RELEASE=0fb698c

test_upgrade() {
  (($# == 0)) || fail "usage: ./steinwire test-upgrade"
  local release=$cache/release-$RELEASE
  local archive=$release/target/dist/steinwire-site.zip
  need_packages "${DESKTOP_PACKAGES[@]}" "${VIRTUAL_DISPLAY_PACKAGES[@]}"
  if [[ ! -f $archive ]]; then
    say "building the release $RELEASE in $release"
    rm -rf "$release"
    { git clone --quiet --no-checkout "$root" "$release" && git -C "$release" checkout --quiet "$RELEASE"; } ||
      fail "the release $RELEASE is not in this checkout's history."
    "$release/steinwire" package >/dev/null
  fi
  run_maven --quiet clean
  run_release_test UpgradeTrial "-Dsteinwire.release.site=$archive"
  say "upgraded from $RELEASE with the workspace intact"
}
