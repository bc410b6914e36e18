import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;

/** Runs another program, whose output is shown only if it fails. */
final class Tool {
  private Tool() {}

  static void run(Path folder, List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // Or the tar of macOS would add a hidden file for each one.
    builder.environment().put("COPYFILE_DISABLE", "1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes());
    try {
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + output);
      }
    } catch (InterruptedException _) {
      throw new InterruptedIOException();
    }
  }
}
