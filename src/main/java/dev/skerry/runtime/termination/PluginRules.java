package dev.skerry.runtime.termination;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.results.Sample;
import dev.skerry.results.StopRule;
import dev.skerry.runtime.RunFailure;
import dev.skerry.scenario.StopRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A run's stopping rules from plugins. A resume may add, remove or change them, so each one's state
 * is stored under its name and keys, and a rule that finds none starts anew.
 */
final class PluginRules implements Stateful {
  private record Active(String name, StopRule rule) {}

  private final Map<String, Active> bySettings = new LinkedHashMap<>();

  PluginRules(List<StopRules.Plugged> planned) {
    for (StopRules.Plugged each : planned) {
      bySettings.put(each.name() + each.settings(), new Active(each.name(), each.rule().get()));
    }
  }

  /** Shows the sample to every rule, and names the first that it meets. */
  Optional<String> metBy(Sample sample) {
    Optional<String> first = Optional.empty();
    for (Active each : bySettings.values()) {
      try {
        if (each.rule.isMet(sample) && first.isEmpty()) {
          first = Optional.of(each.name);
        }
      } catch (RuntimeException e) {
        throw RunFailure.in("stop." + each.name, e);
      }
    }
    return first;
  }

  @Override
  public void save(StateWriter out) {
    out.map(
        bySettings,
        out::text,
        each -> out.bytes(StateWriter.bytesOf(own -> own.section(each.rule::save))));
  }

  @Override
  public void restore(StateReader in) {
    Map<String, byte[]> saved = in.map(in::text, in::bytes);
    bySettings.forEach(
        (settings, each) -> {
          byte[] state = saved.get(settings);
          try {
            if (state != null) {
              new StateReader(state).section(each.rule::restore);
            }
          } catch (RuntimeException e) {
            throw RunFailure.in("restoring stop." + each.name, e);
          }
        });
  }
}
