import java.util.List;

/** An operating system on a processor, in the words of the archives' names. */
record Platform(String os, String arch) {
  /** Those whose SWT is in the target file. */
  static final List<Platform> ALL =
      List.of("linux", "windows", "macos").stream()
          .flatMap(os -> List.of(new Platform(os, "x86_64"), new Platform(os, "aarch64")).stream())
          .toList();

  static Platform host() {
    String arch = System.getProperty("os.arch");
    return new Platform(
        System.getProperty("os.name").startsWith("Mac") ? "macos" : "linux",
        arch.equals("amd64") ? "x86_64" : arch);
  }

  boolean isWindows() {
    return os.equals("windows");
  }

  boolean isMac() {
    return os.equals("macos");
  }

  /** The name of SWT's fragment. */
  String swt() {
    return "org.eclipse.swt."
        + switch (os) {
          case "windows" -> "win32.win32.";
          case "macos" -> "cocoa.macosx.";
          default -> "gtk.linux.";
        }
        + arch;
  }

  @Override
  public String toString() {
    return os + "-" + arch;
  }
}
