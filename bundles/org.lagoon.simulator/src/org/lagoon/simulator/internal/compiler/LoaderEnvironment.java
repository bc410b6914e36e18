package org.lagoon.simulator.internal.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.jspecify.annotations.Nullable;

/** Shows the compiler the types of a class loader. */
final class LoaderEnvironment implements INameEnvironment {
  private final ClassLoader loader;
  private final Map<String, byte[]> classFiles = new ConcurrentHashMap<>();

  LoaderEnvironment(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[][] compoundName) {
    String path = String.valueOf(CharOperation.concatWith(compoundName, '/')) + ".class";
    byte[] bytes =
        isJdk(path) || path.startsWith("org/lagoon/")
            ? classFiles.computeIfAbsent(path, this::read)
            : null;
    try {
      return bytes == null
          ? null
          : new NameEnvironmentAnswer(new ClassFileReader(bytes, path.toCharArray()), null);
    } catch (ClassFormatException e) {
      throw new IllegalStateException("Cannot read " + path, e);
    }
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[] typeName, char[][] packageName) {
    return findType(CharOperation.arrayConcat(packageName, typeName));
  }

  private static boolean isJdk(String path) {
    return path.startsWith("java/") || path.startsWith("jdk/");
  }

  private byte @Nullable [] read(String path) {
    ClassLoader owner = isJdk(path) ? ClassLoader.getPlatformClassLoader() : loader;
    try (InputStream in = owner.getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean isPackage(char @Nullable [][] parent, char[] name) {
    String word = String.valueOf(name);
    return (parent == null || parent.length == 0)
        ? word.equals("java") || word.equals("jdk") || word.equals("org")
        : Character.isLowerCase(name[0]);
  }

  @Override
  public void cleanup() {}
}
