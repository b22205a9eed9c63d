package dev.skerry.migration.policy;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.migration.Policy;
import dev.skerry.migration.Trigger;
import dev.skerry.migration.policy.ProgressTrigger.Kind;
import java.util.List;

/** The register of triggers. */
public final class Triggers {
  public static final Key<Integer> PATIENCE =
      Key.integer(
          "patience",
          1,
          Integer.MAX_VALUE,
          "3",
          "intervals without improvement before the stagnation trigger sends");

  public static final Catalog<Policy.Factory<Trigger>> CATALOG =
      new Catalog<>(
          List.of(
              plain("interval", "every due emigration", Kind.INTERVAL),
              plain("improvement", "if the island has improved", Kind.IMPROVEMENT),
              new Entry<>(
                  "stagnation",
                  "if it has not improved for some intervals",
                  List.of(PATIENCE),
                  settings -> new ProgressTrigger(Kind.STAGNATION, settings.get(PATIENCE))),
              plain("adaptive", "more often while it improves", Kind.ADAPTIVE)));

  private Triggers() {}

  private static Entry<Policy.Factory<Trigger>> plain(String name, String summary, Kind kind) {
    return new Entry<>(name, summary, settings -> new ProgressTrigger(kind, 0));
  }
}
