# shellcheck shell=sh
# What the launcher and the build ask of the machine, with the tools that Linux and macOS share.

# Sets os and arch, as the archives' names have them.
# shellcheck disable=SC2034
find_platform() {
  machine=$(uname -sm)
  case $machine in
    Darwin*) os=macos ;;
    MINGW* | MSYS* | CYGWIN*) os=windows ;;
    *) os=linux ;;
  esac
  arch=${machine##* }
  [ "$arch" != arm64 ] || arch=aarch64
}

# The JVM reads file names in the locale's encoding, and has the system's messages in its language.
use_plain_locale() {
  unset LANGUAGE
  if [ "$os" = macos ]; then
    LC_ALL=en_US.UTF-8
  elif [ "$(env LC_ALL=C.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ]; then
    LC_ALL=C.UTF-8
  else
    LC_ALL=$(locale -a 2>/dev/null | grep -i -m 1 '^en_.*\.utf-*8$' || echo C.UTF-8)
  fi
  export LC_ALL
}

# Sets JAVA_HOME to a Java 25 that has the given tool, or else to a later one. It reads each
# candidate's release file, which is much quicker than starting it.
find_java() {
  on_path=$(command -v java) || on_path=
  while [ -h "$on_path" ]; do
    link=$(readlink "$on_path")
    case $link in
      /*) on_path=$link ;;
      *) on_path=${on_path%/*}/$link ;;
    esac
  done
  for versions in '25' '2[6-9]|[3-9][0-9]'; do
    for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* \
      /usr/java/* /opt/java/* /opt/*jdk* /Library/Java/JavaVirtualMachines/*/Contents/Home \
      "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
      /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
      if [ -x "$candidate/bin/$1" ] && grep -Eqs "^JAVA_VERSION=\"($versions)[.\"]" "$candidate/release"; then
        JAVA_HOME=$candidate
        return 0
      fi
    done
  done
  return 1
}
