package org.lagoon.core.internal;

/** The product's version. A test holds it equal to the build's. */
public final class ProductVersion {
  public static final String VERSION = "0.1.0";

  private ProductVersion() {}
}
