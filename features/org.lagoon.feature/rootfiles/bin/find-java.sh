# shellcheck shell=sh
# Sets JAVA_HOME to a Java 25 that has the given tool, or else to a later one. It reads each
# candidate's release file, which is much quicker than starting it.

find_java() {
  on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
  for versions in '25' '2[6-9]|[3-9][0-9]'; do
    for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
      /opt/*jdk* /Library/Java/JavaVirtualMachines/*/Contents/Home \
      "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
      if [ -x "$candidate/bin/$1" ] && grep -Eqs "^JAVA_VERSION=\"($versions)[.\"]" "$candidate/release"; then
        JAVA_HOME=$candidate
        return 0
      fi
    done
  done
  return 1
}
