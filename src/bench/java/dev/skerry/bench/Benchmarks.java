package dev.skerry.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every figure of {@code docs/performance.md}. Each is a ratio of things that were run in turn. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    Map<String, Runnable> cases = new LinkedHashMap<>();
    cases.put("archipelago", Speed::archipelago);
    cases.put("pagmo", Speed::againstPagmo);
    cases.put("actors", Actors::shares);
    cases.put("threads", Speed::threadsAndClocks);
    cases.put("startup", Speed::startUp);
    cases.put("algorithms", Speed::algorithms);
    cases.put("islands", Speed::islands);
    cases.put("defaults", Speed::defaults);
    cases.put("overheads", Costs::overheads);
    cases.put("growth", Costs::growth);
    cases.put("equalities", Costs::equalities);
    cases.put("study", Costs::study);
    cases.put("models", Costs::models);
    cases.put("cluster", Costs::cluster);
    cases.put("records", Quality::records);
    cases.put("line-up", Quality::lineUp);
    cases.put("held-out", Quality::heldOut);
    cases.put("classic", Quality::classic);
    cases.put("small-budgets", SmallBudgets::compare);
    List<String> wanted =
        arguments[0].equals("all")
            ? List.copyOf(cases.keySet())
            : List.of(arguments[0].split(",", -1));
    if (!cases.keySet().containsAll(wanted)) {
      throw new IllegalArgumentException("the cases are " + cases.keySet());
    }
    if (!wanted.equals(List.of("actors"))) {
      // Builds the launcher's class-data archive.
      Timed.skerry("--version");
    }
    for (String name : wanted) {
      System.out.println("\n## " + name);
      cases.get(name).run();
    }
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
