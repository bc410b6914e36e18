package org.lagoon.core.internal;

/** The product's version. A test holds it equal to the build's. */
public final class Product {
  public static final String VERSION = "0.1.0";

  private Product() {}
}
