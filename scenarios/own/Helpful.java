import dev.skerry.core.*;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.migration.*;
import dev.skerry.scenario.Plugin;
import java.util.*;

public class Helpful implements Plugin {
  static final Key<Integer> MEMORY = Key.integer("memory", 0, 999, "20", "emigrants not to repeat");

  public List<Entry<Policy.Factory<EmigrantSelector>>> emigrantSelectors() {
    Policy.Factory<EmigrantSelector> factory = keys -> new Selector(keys.get(MEMORY), new ArrayList<>());
    return List.of(new Entry<>("helpful", "who beats most receivers", List.of(MEMORY), factory));
  }

  record Selector(int memory, List<Solution> sent) implements EmigrantSelector {
    public List<Solution> choose(List<Solution> members, int count, LinkContext link) {
      List<Solution> rivals = link.heard().isEmpty() ? members : link.heard();
      List<Solution> fresh = new ArrayList<>(members);
      fresh.removeAll(sent);
      fresh.sort(Comparator.comparing(a -> -rivals.stream().filter(b -> beats(a, b)).count()));
      List<Solution> chosen = fresh.stream().limit(count).toList();
      sent.addAll(chosen);
      sent.subList(0, Math.max(0, sent.size() - memory)).clear();
      return chosen;
    }

    public void save(StateWriter out) { out.solutions(sent); }

    public void restore(StateReader in) { sent.addAll(in.solutions()); }
  }

  static boolean beats(Solution a, Solution b) {
    if (!a.feasible() || !b.feasible()) return a.violation() < b.violation();
    double[] f = a.objectives(), g = b.objectives();
    return java.util.stream.IntStream.range(0, f.length).allMatch(i -> f[i] <= g[i]);
  }
}
