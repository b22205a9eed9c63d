package dev.skerry.core;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sizes beyond which input is refused. They are set in {@code application.conf}. */
public enum Limit {
  FILE_SIZE("bytes"),
  NESTING("levels of brackets"),
  ISLANDS("islands"),
  LINKS("links"),
  STUDY_LINKS("links in all variants together"),
  POPULATION("members"),
  VARIABLES("variables"),
  OBJECTIVES("objectives"),
  GRID_SIZE("runs"),
  LAUNCH_OUTPUT("bytes"),
  REPLY_LENGTH("bytes");

  /** Limits guard the whole process, and change no result, so they are not passed around. */
  private static volatile Config values =
      ConfigFactory.parseResources(Limit.class, "/dev/skerry/application.conf")
          .getConfig("skerry.limits");

  private final String unit;

  Limit(String unit) {
    this.unit = unit;
  }

  /** Takes the {@code limits} block of the machine's settings. */
  public static void use(Config limits) {
    Stream.of(values()).forEach(limit -> limits.getBytes(Names.of(limit)));
    values = limits;
  }

  public long most() {
    return values.getBytes(Names.of(this));
  }

  /** Throws what {@code error} makes of the cause and the fix, if the amount is too large. */
  public void check(double amount, Function<String, RuntimeException> error) {
    if (amount > most()) {
      throw error.apply(exceeded());
    }
  }

  public String exceeded() {
    return "this is over the limit of "
        + Numbers.grouped(most())
        + " "
        + unit
        + ". Use less, or raise skerry.limits."
        + Names.of(this)
        + " in a file given with --config.";
  }
}
