package org.lagoon.dsl.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Gives the EMF model a quoted text without its quotes. */
public final class StringValueConverter extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "TEXT")
  public IValueConverter<String> text() {
    return new IValueConverter<>() {
      @Override
      public String toValue(String written, INode node) {
        return Scanner.unquoted(written);
      }

      @Override
      public String toString(String value) {
        return Scanner.quoted(value);
      }
    };
  }
}
