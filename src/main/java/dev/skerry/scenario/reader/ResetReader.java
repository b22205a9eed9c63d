package dev.skerry.scenario.reader;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.migration.Configured;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.Optional;

/** Reads {@code migration.reset}. */
final class ResetReader {
  static final String BLOCK = "reset";
  static final KeyTable KEYS = new KeyTable();
  private static final Key<Double> EVERY =
      KEYS.add(Key.number("every", 0, 1e12, "", "ticks between resets; 0 for none"));
  private static final Key<Entry<Policy.Factory<ResetPolicy>>> POLICY =
      KEYS.add(Registry.RESETS.key("policy", "worst", "which islands start again, and from what"));

  private ResetReader() {}

  static Optional<Network.Reset> read(Section migration, Scenario.ClockType clock) {
    if (!migration.has(BLOCK)) {
      return Optional.empty();
    }
    clock.requireVirtual(migration, BLOCK);
    Section block = migration.section(BLOCK).declare(KEYS);
    block.assumeDefaults(POLICY);
    Entry<Policy.Factory<ResetPolicy>> entry =
        block.choose(POLICY, block.inputs().catalog(Registry.RESETS), KEYS.all());
    double every = block.write(KEYS).require(EVERY);
    Configured<ResetPolicy> policy = PolicySettings.configure(entry, entry.value(), block, block);
    return every == 0
        ? Optional.empty()
        : Optional.of(new Network.Reset(Math.max(1, Ticks.of(every)), policy));
  }
}
