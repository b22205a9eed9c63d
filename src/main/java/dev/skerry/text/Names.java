package dev.skerry.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How names are spelt in files, and help for a misspelt one. */
public final class Names {
  private Names() {}

  /** {@code ONE_WAY} as {@code one-way}. */
  public static String of(Enum<?> constant) {
    return normalize(constant.name());
  }

  /** Letter case, and underscores in place of hyphens, make no difference. */
  public static String normalize(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Which of the known names is meant: the one that is spelt so, or else any that looks alike. */
  public static Predicate<String> meant(String given, Collection<String> known) {
    return known.contains(given) ? given::equals : name -> normalize(name).equals(normalize(given));
  }

  /** A sentence that offers the nearest known name, or all of them if none is near. */
  public static String suggest(String given, Collection<String> known) {
    String wanted = normalize(given);
    return known.stream()
        .filter(name -> near(wanted, normalize(name)))
        .min(Comparator.comparingInt(name -> edits(wanted, normalize(name))))
        .map(name -> "Did you mean '" + name + "'?")
        .orElse("Use one of: " + String.join(", ", known) + ".");
  }

  private static boolean near(String given, String name) {
    return edits(given, name) <= Math.max(2, name.length() / 3)
        || (given.length() >= 3 && name.startsWith(given));
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
