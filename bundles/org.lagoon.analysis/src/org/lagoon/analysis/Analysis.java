package org.lagoon.analysis;

import java.util.List;
import org.lagoon.core.internal.number.Numerals;

/**
 * An analysis that a plug-in adds to the extension point {@code org.lagoon.analysis.analyses}.
 * Lagoon makes a command and a view of it. The class needs a public constructor without arguments,
 * and keeps no state.
 */
public interface Analysis {
  /** What a user may choose, as flags of the command and as fields of the view. At most 30. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Does the work. Pass the monitor on to the model, or call {@link Monitor#checkpoint} now and
   * then, so that the work can be cancelled.
   *
   * @throws org.lagoon.proof.NotApplicable to say why there is no result for this model
   */
  AnalysisResult run(Model model, Values options, Monitor monitor);

  /**
   * The options' values, by their names. Lagoon implements this. A method throws {@link
   * IllegalArgumentException} if there is no such option of its kind.
   */
  interface Values {
    /** Of an {@link Option#number}. It is finite. */
    double number(String name);

    /** Of an {@link Option#whole}. */
    int whole(String name);

    /** Of an {@link Option#text} or an {@link Option#choice}. */
    String text(String name);

    /** Of an {@link Option#flag}. */
    boolean flag(String name);
  }

  /**
   * One option. Its name has up to 40 small letters, digits and hyphens, and starts with a letter.
   * Its description is a sentence.
   */
  final class Option {
    /** What an option takes. Later releases may add kinds. */
    public enum Kind {
      /** See {@link Option#number}. */
      NUMBER,
      /** See {@link Option#whole}. */
      WHOLE,
      /** See {@link Option#text}. */
      TEXT,
      /** See {@link Option#choice}. */
      CHOICE,
      /** See {@link Option#flag}. */
      FLAG
    }

    private final String name;
    private final Kind kind;
    private final String initial;
    private final List<String> allowed;
    private final String description;

    private Option(
        String name, Kind kind, String initial, List<String> allowed, String description) {
      this.name = Labels.line(name);
      this.kind = kind;
      this.initial = Labels.line(initial);
      this.allowed = allowed.stream().map(Labels::line).toList();
      this.description = Labels.line(description);
    }

    /** A finite number, which may be typed as a formula such as {@code pi/6}. */
    public static Option number(String name, double initial, String description) {
      if (!Double.isFinite(initial)) {
        throw new IllegalArgumentException("the default of " + name + " is " + initial);
      }
      return new Option(name, Kind.NUMBER, Numerals.of(initial), List.of(), description);
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Option whole(String name, int initial, int least, int most, String description) {
      if (initial < least || initial > most) {
        throw new IllegalArgumentException("the default of " + name + " is out of its range");
      }
      List<String> ends = List.of(Integer.toString(least), Integer.toString(most));
      return new Option(name, Kind.WHOLE, Integer.toString(initial), ends, description);
    }

    /** Any text, such as the name of a parameter. */
    public static Option text(String name, String initial, String description) {
      return new Option(name, Kind.TEXT, initial, List.of(), description);
    }

    /** One of up to 100 words, of which the first is the default. */
    public static Option choice(String name, List<String> words, String description) {
      if (words.isEmpty() || words.size() > 100) {
        throw new IllegalArgumentException(name + " must have from 1 to 100 choices");
      }
      return new Option(name, Kind.CHOICE, words.getFirst(), words, description);
    }

    /** A switch, which is off by default. */
    public static Option flag(String name, String description) {
      return new Option(name, Kind.FLAG, "false", List.of(), description);
    }

    /** The flag, without its two hyphens. */
    public String name() {
      return name;
    }

    /** What it takes. */
    public Kind kind() {
      return kind;
    }

    /** The default, as it would be typed. */
    public String initial() {
      return initial;
    }

    /** The words of a choice, or the two ends of a whole number's range. Other kinds have none. */
    public List<String> allowed() {
      return allowed;
    }

    /** What it means. */
    public String description() {
      return description;
    }
  }
}
