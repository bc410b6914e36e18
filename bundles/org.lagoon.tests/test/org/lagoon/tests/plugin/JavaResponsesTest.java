package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.core.Response;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.response.JavaResponse;
import org.lagoon.tests.cli.CommandResult;

class JavaResponsesTest {
  private static final String THROWS_ABOVE_2 =
      "public double value(double... a) { if (a[0] > 2) throw new ArithmeticException(\"too many\"); return a[0] + 1; }";

  private final PluginFixture author;

  JavaResponsesTest(@TempDir Path home) {
    author = new PluginFixture(home);
  }

  @Test
  void aClassThatThrowsStopsTheRunAndKeepsItsRows() throws IOException {
    author.javaJar("extra/p.jar", THROWS_ABOVE_2);
    CommandResult run = author.run("x(n+1) = f(x(n)) init x = 1", 9);
    assertEquals("n,x\n0,1\n1,2\n2,3\n", run.out());
    assertEquals(1, run.status());
    assertTrue(
        run.err()
            .contains(
                ":1:10: error E504: the run stops at step 3: plug-in p: the response f failed at F.java:1 with the error \"arithmetic\" (too many)"),
        run.err());
    assertEquals(
        "n,x\n0,5\n1,1\n2,2\n",
        author.run("x(n+1) = if(x(n) > 2, 1, f(x(n))) init x = 5", 2).result());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param r = f(3) x(n+1) = r init x = 1",
        "param r = 1 in 0..f(3) x(n+1) = r init x = 1",
        "x(n+1) = f(3) init x = 1",
        "x(n+1) = x(n) init x = f(3)",
        "x(n+1) = x(n)*exp(1) init x = f(3 + n)",
        "x(n+1) = x(n - floor(f(3))) init x = 1",
        "x(n+1) = sum(l = 0..floor(f(3)), l) init x = 1"
      })
  void whereverAClassThrowsItIsNamed(String model) throws IOException {
    author.javaJar("extra/p.jar", THROWS_ABOVE_2);
    CommandResult run = author.run(model, 1);
    assertEquals(1, run.status());
    assertTrue(
        run.err()
            .matches("(?s)\\S*model.lag:1:\\d+: error E504: .*plug-in p: the response f failed.*"),
        run.err());
  }

  @Test
  void whateverAClassGetsWrongIsOneKindOfFailure() {
    var response =
        new JavaResponse(
            "f",
            List.of("x"),
            "p",
            new Response() {
              @Override
              public double value(double... arguments) {
                throw new StackOverflowError();
              }

              @Override
              public OptionalDouble derivative(int position, double... arguments) {
                throw new NoClassDefFoundError("Gone");
              }

              @Override
              public Optional<Interval> enclosure(Interval... box) {
                return null;
              }
            });
    assertEquals(
        "plug-in p: the response f failed with the error \"stack overflow\"",
        assertThrows(PluginFailure.class, () -> response.value(1)).getMessage());
    assertEquals(
        "plug-in p: the response f failed with the error \"no class def found\" (Gone)",
        assertThrows(PluginFailure.class, () -> response.derivative(0, 1)).getMessage());
    assertEquals(
        "plug-in p: the response f gave null from enclosure",
        assertThrows(PluginFailure.class, () -> response.enclosure(Interval.ONE)).getMessage());
  }

  @Test
  void aNumberThatADoubleCannotHoldStopsAClassWithoutEnclosures() throws IOException {
    author.javaJar("extra/p.jar", "public double value(double... a) { return a[0] * a[0]; }");
    author
        .run("x(n+1) = f(x(n)) init x = 1e-471", 1)
        .assertFails(1, "cannot be trusted with x = 1e-471");
    author
        .run("x(n+1) = f(x(n)) init x = 1e-200", 1)
        .assertFails(1, "cannot be trusted with x = 1e-200");
    author
        .run("x(n+1) = 1/f(x(n)^2) init x = 1e200", 1)
        .assertFails(1, "cannot be trusted with x = 1e400");
    assertTrue(author.run("x(n+1) = f(x(n)) init x = 1e-100", 1).result().endsWith("1,1e-200\n"));
  }

  @Test
  void exponentsAndMultipliersUseTheDerivativeOfAClass() throws IOException {
    String value = "public double value(double... a) { return a[0] / 2 + 1; }";
    Path model = author.write("model.lag", "x(n+1) = f(x(n)) init x = 1");
    Path with =
        author
            .javaJar(
                "with/p.jar",
                value
                    + "public OptionalDouble derivative(int i, double... a) { return OptionalDouble.of(0.5); }")
            .getParent();
    assertTrue(
        author
            .lagoon("lyapunov", model, "--steps", 100, "--plugins", with)
            .result()
            .contains("1,-0.693147"));
    assertTrue(
        author
            .lagoon("orbits", model, "--period", 1, "--plugins", with)
            .result()
            .contains("x = 2"));
    Path partly =
        author
            .javaJar(
                "partly/p.jar",
                value
                    + "public OptionalDouble derivative(int i, double... a) { return a[0] < 1 ? OptionalDouble.of(0.5) : OptionalDouble.empty(); }")
            .getParent();
    Path without = author.javaJar("without/p.jar", value).getParent();
    String missing = "plug-in p: the response f gives no derivative by x";
    author.lagoon("lyapunov", model, "--steps", 100, "--plugins", partly).assertFails(1, missing);
    author.lagoon("lyapunov", model, "--plugins", without).assertFails(1, missing);
    author.lagoon("orbits", model, "--period", 1, "--plugins", without).assertFails(1, missing);
  }

  @Test
  void aValueThatIsMissingIsLaidAtThePlugin() throws IOException {
    author
        .run("x(n+1) = rogers(x(n), 1, 2) init x = -1", 1)
        .assertFails(1, "gets NaN from the plug-in org.lagoon.responses for (-1, 1, 2)");
  }

  @Test
  void aClassSeesItsOwnFilesAndNoneOfLagoonsInsides() throws IOException {
    author.javaJar(
        "extra/p.jar",
        """
        public double value(double... a) {
          try {
            Class.forName("org.lagoon.core.internal.ProductVersion");
            return -1;
          } catch (ClassNotFoundException e) {
            return new Scanner(F.class.getResourceAsStream("/plugin.xml")).next().length();
          }
        }""");
    assertEquals(
        "n,x\n0,1\n1," + "<plugin><extension".length() + "\n",
        author.run("x(n+1) = f(x(n)) init x = 1", 1).result());
  }
}
