package dev.skerry.platform;

import java.nio.file.InvalidPathException;
import java.util.Optional;

/**
 * Java names files and passes arguments in the locale's encoding, and under {@code LC_ALL=C} that
 * is ASCII. This is thrown where another character would be lost.
 */
public final class AsciiLocale extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final boolean IN_FORCE =
      "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));

  private AsciiLocale(String text) {
    super(
        "'"
            + text
            + "' has characters that Java cannot pass on in this locale, which is ASCII. Set LC_ALL to a UTF-8 locale that `locale -a` lists.");
  }

  public static void requireFit(String text) {
    if (loses(text)) {
      throw new AsciiLocale(text);
    }
  }

  /** If it is what the failure comes from. */
  public static Optional<AsciiLocale> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof AsciiLocale own) {
        return Optional.of(own);
      }
      if (cause instanceof InvalidPathException path && loses(path.getInput())) {
        return Optional.of(new AsciiLocale(path.getInput()));
      }
    }
    return Optional.empty();
  }

  private static boolean loses(String text) {
    return IN_FORCE && text.chars().anyMatch(character -> character > 127);
  }
}
