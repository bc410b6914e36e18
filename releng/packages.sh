# shellcheck shell=sh
# Installs Debian packages where that needs no password, and otherwise says which to install.

install_packages() {
  if command -v apt-get >/dev/null; then
    if [ "$(id -u)" -eq 0 ]; then
      apt_install env "$@" && return
    elif sudo -n true 2>/dev/null; then
      apt_install sudo "$@" && return
    fi
  fi
  echo "Please install these packages, or your system's equivalents:" >&2
  echo "  sudo apt-get install $*" >&2
  return 1
}

apt_install() {
  as=$1
  shift
  echo "Installing $*" >&2
  "$as" apt-get -qq update >&2 &&
    "$as" DEBIAN_FRONTEND=noninteractive apt-get -qq install -y "$@" >&2
}

has_package() {
  if command -v dpkg-query >/dev/null; then
    # Newer releases have renamed some libraries.
    dpkg-query -W -f '${Status}\n' "$1" "${1}t64" 2>/dev/null | grep -q 'ok installed'
  else
    case $1 in
      xvfb) command -v xvfb-run ;;
      imagemagick) command -v import ;;
      lib* | font* | time) true ;;
      *) command -v "$1" ;;
    esac >/dev/null
  fi
}

need_packages() {
  for package; do
    shift
    has_package "$package" || set -- "$@" "$package"
  done
  [ $# -eq 0 ] || install_packages "$@"
}
