import dev.skerry.core.*;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.migration.*;
import dev.skerry.scenario.Plugin;
import java.util.*;
import java.util.stream.IntStream;

/** One policy of each kind, all with state. */
public class Remembering implements Plugin {
  static final Key<Integer> STEP = Key.integer("step", 0, 99, "1", "how far the count advances");

  static class Counting implements EmigrantSelector, ReplacementSelector, Trigger, DynamicTopology {
    final int step;
    int calls;

    Counting(Settings settings) {
      step = settings.get(STEP);
    }

    int next() {
      return calls += step;
    }

    public List<Solution> choose(List<Solution> candidates, int count, LinkContext link) {
      int at = next() + link.heard().size() + (int) link.outcome().survivors();
      return List.of(candidates.get(at % candidates.size()));
    }

    public int[] place(List<Solution> residents, List<Solution> migrants, List<LinkContext> links) {
      int[] places = new int[migrants.size()];
      Arrays.fill(places, REJECTED);
      places[0] = (next() + (int) links.get(0).outcome().children()) % residents.size();
      return places;
    }

    public boolean fires(LinkContext link) {
      return next() % 5 != 0;
    }

    public IntStream targets(IslandContext sender) {
      return IntStream.of((sender.island() + 1 + next() % (sender.islands() - 1)) % sender.islands());
    }

    public void save(StateWriter out) {
      out.integer(calls);
    }

    public void restore(StateReader in) {
      calls = in.integer();
    }
  }

  public List<Entry<Policy.Factory<EmigrantSelector>>> emigrantSelectors() {
    return List.of(
        new Entry<>("counting", "", List.of(STEP), Counting::new),
        new Entry<>("greedy", "", settings -> (candidates, count, link) -> candidates));
  }

  public List<Entry<Policy.Factory<ReplacementSelector>>> replacementSelectors() {
    return List.of(new Entry<>("counting", "", List.of(STEP), Counting::new));
  }

  public List<Entry<Policy.Factory<Trigger>>> triggers() {
    return List.of(
        new Entry<>("counting", "", List.of(STEP), Counting::new),
        new Entry<>("upward", "", settings -> link -> link.receiver() > link.sender()),
        new Entry<>("until-bred", "", settings -> link -> link.outcome().survivors() == 0));
  }

  public List<Entry<Policy.Factory<DynamicTopology>>> dynamicTopologies() {
    return List.of(new Entry<>("rotating", "", List.of(STEP), Counting::new));
  }

  public List<Entry<Topology.Factory>> topologies() {
    return List.of(
        new Entry<>("steady", "", settings -> (i, n, rng) -> IntStream.of(rng.nextInt(n))),
        new Entry<>(
            "restless",
            "",
            settings -> {
              int[] calls = {0};
              return (i, n, rng) -> IntStream.of((i + 1 + calls[0]++ / (10 * n)) % n);
            }));
  }
}
