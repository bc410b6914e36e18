package org.lagoon.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text in its bytes, its tokens or its lines. A seed always gives the same damage. */
final class Mutations {
  private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?|\\w+|\\s+|.");

  private final Random random;
  private final List<String> words;

  /** The words are put in among a text's own tokens. */
  Mutations(long seed, List<String> words) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.words = words;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  byte[] of(String text) {
    if (random.nextInt(6) == 0) {
      var bytes = new ArrayList<Byte>();
      for (byte b : text.getBytes(oneOf(List.of(UTF_8, UTF_8, StandardCharsets.UTF_16)))) {
        bytes.add(b);
      }
      damage(bytes, _ -> (byte) random.nextInt(256));
      byte[] damaged = new byte[bytes.size()];
      for (int i = 0; i < damaged.length; i++) {
        damaged[i] = bytes.get(i);
      }
      return damaged;
    }
    var parts = new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    switch (random.nextInt(5)) {
      case 0 -> {
        var lines = new ArrayList<>(text.lines().toList());
        damage(lines, _ -> oneOf(words));
        return String.join("\n", lines).getBytes(UTF_8);
      }
      case 1 -> damage(parts, _ -> oneOf(words));
      default -> replaceValues(parts);
    }
    return String.join("", parts).getBytes(UTF_8);
  }

  /** Most such changes get past a parser, to the stages behind it. */
  private void replaceValues(List<String> tokens) {
    List<String> values =
        tokens.stream().filter(token -> Character.isLetterOrDigit(token.charAt(0))).toList();
    for (int left = 1 + random.nextInt(2); left > 0; ) {
      int at = random.nextInt(tokens.size());
      if (values.contains(tokens.get(at))) {
        tokens.set(at, oneOf(random.nextInt(4) == 0 ? values : words));
        left--;
      }
    }
  }

  private <T> void damage(List<T> parts, Function<T, T> other) {
    for (int left = 1 + random.nextInt(3); left > 0 && !parts.isEmpty(); left--) {
      int at = random.nextInt(parts.size());
      switch (random.nextInt(7)) {
        case 0 -> parts.remove(at);
        case 1 -> parts.set(at, other.apply(parts.get(at)));
        case 2 -> parts.add(at, other.apply(parts.get(at)));
        case 3 -> parts.add(at, oneOf(parts));
        case 4 -> Collections.swap(parts, at, random.nextInt(parts.size()));
        case 5 -> parts.addAll(at, Collections.nCopies(oneOf(List.of(1, 2, 300)), parts.get(at)));
        default -> parts.subList(at, parts.size()).clear();
      }
    }
  }
}
