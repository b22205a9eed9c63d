package dev.skerry.scenario;

import dev.skerry.scenario.hocon.Node;
import java.util.List;
import java.util.Map;

/**
 * What a scenario was read from, and what reading it found.
 *
 * @param hasOwnModel whether the problem is the user's own object, class or command
 * @param plugins those whose sources it names
 * @param tree its keys, with the defaults written out
 * @param inputs the files that {@code tree} names, by those names
 * @param warnings what is allowed but probably not meant
 */
public record ScenarioSource(
    String name,
    boolean hasOwnModel,
    List<Plugin> plugins,
    Node.Block tree,
    Map<String, byte[]> inputs,
    List<String> warnings) {

  /** The version of the scenario format that it states. */
  public int format() {
    return Integer.parseInt(((Node.Word) tree.get("format").orElseThrow()).text());
  }
}
