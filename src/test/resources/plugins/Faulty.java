import dev.skerry.algorithm.*;
import dev.skerry.core.*;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.indicator.Indicator;
import dev.skerry.migration.*;
import dev.skerry.results.*;
import dev.skerry.scenario.Plugin;
import dev.skerry.variation.*;
import java.util.*;
import java.util.stream.*;

/** One entry for each way to break a plugin's promises. */
public class Faulty implements Plugin {
  static final Key<Integer> MODE = Key.integer("mode-of-failure", 0, 1, "0", "1 throws");
  static int calls;

  public List<Entry<Method>> algorithms() {
    return Stream.of("sound", "unsaved", "outside", "in-place", "deaf")
        .map(fault -> new Entry<Method>(fault, "", (keys, problem) ->
            Family.of(Family.Member.steadyState(10, rng -> new Walk(fault, problem.variables(), rng)))))
        .toList();
  }

  public List<Entry<EmigrantPolicy>> emigrantPolicies() {
    int[] shared = {0};
    return List.of(
        new Entry<>("static", "", (all, count, rng) -> List.of(all.get(calls++ % all.size()))),
        new Entry<>("dice", "", (all, count, rng) -> List.of(all.get(new Random().nextInt(all.size())))),
        new Entry<>("shared", "", (all, count, rng) -> List.of(all.get(shared[0]++ % 23))));
  }

  public List<Entry<Policy.Factory<EmigrantSelector>>> emigrantSelectors() {
    return List.of(
        new Entry<>("greedy", "", keys -> (all, count, link) -> all),
        new Entry<>("keyed", "", List.of(MODE), keys -> {
          int mode = keys.get(MODE);
          return (all, count, link) -> List.of(all.get(-mode));
        }));
  }

  public List<Entry<Policy.Factory<Trigger>>> triggers() {
    return List.of(
        new Entry<>("unsaved", "", keys -> new Counting()),
        new Entry<>("unread", "", keys -> new Counting() {
          public void save(StateWriter out) { out.integer(seen); }
        }));
  }

  public List<Entry<Policy.Factory<DynamicTopology>>> dynamicTopologies() {
    return List.of(new Entry<>("unsaved", "", keys -> {
      int[] turn = {0};
      return sender -> IntStream.of(turn[0]++ % sender.islands());
    }));
  }

  public List<Entry<Crossover.Factory>> crossovers() {
    return List.of(new Entry<>("two-way", "", (keys, space) -> (child, mate, rng) -> mate[0] = child[0]));
  }

  public List<Entry<Mutator.Factory>> mutations() {
    return List.of(new Entry<>("dice", "", (keys, space, rate) -> (child, rng) -> child[0] = Math.random()));
  }

  public List<Entry<StopRule.Factory>> stopRules() {
    return List.of(new Entry<>("unsaved", "", (keys, problem) -> Counting::new));
  }

  public List<Entry<Indicator.Factory>> indicators() {
    return List.of(new Entry<>("dice", "", (keys, problem) -> new Indicator() {
      public double measure(Front front) { return Math.random(); }

      public boolean largerIsBetter() { return true; }
    }));
  }

  /** Its count shows only long after a trial has ended. */
  static class Counting implements Trigger, StopRule {
    int seen;

    public boolean fires(LinkContext link) { return ++seen < 100_000; }

    public boolean isMet(Sample sample) { return ++seen > 100_000; }

    public void save(StateWriter out) {}

    public void restore(StateReader in) {}
  }

  static class Walk implements Algorithm {
    final String fault;
    final List<Variable> space;
    final Rng rng;
    List<Solution> members;
    int turn;

    Walk(String fault, List<Variable> space, Rng rng) {
      this.fault = fault;
      this.space = space;
      this.rng = rng;
    }

    public void start(List<Solution> founders) { members = new ArrayList<>(founders); }

    public Candidate ask() {
      Solution parent = members.get(rng.nextInt(members.size()));
      double[] x = fault.equals("in-place") ? parent.variables() : parent.variables().clone();
      x[0] = fault.equals("outside") ? 1.5 : space.get(0).sample(rng);
      return new Candidate(x, List.of(parent));
    }

    public boolean tell(Solution child) {
      members.set(turn++ % members.size(), child);
      return true;
    }

    public void skip() {}

    public List<Solution> population() { return members; }

    public void replace(int position, Solution migrant) {
      if (!fault.equals("deaf")) members.set(position, migrant);
    }

    public void save(StateWriter out) {
      out.solutions(members);
      out.integer(fault.equals("unsaved") ? 0 : turn);
    }

    public void restore(StateReader in) {
      members = new ArrayList<>(in.solutions());
      turn = in.integer();
    }
  }
}
