package dev.skerry.scenario.reader;

import dev.skerry.core.Problem;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.table.front.PointsFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shares out the points of an earlier front among the first populations. */
final class StartPoints {
  private final Problem problem;
  private final Map<Integer, List<double[]>> byIsland = new HashMap<>();

  StartPoints(Problem problem) {
    this.problem = problem;
  }

  List<double[]> of(IslandPlan island) {
    return byIsland.computeIfAbsent(island.index(), index -> new ArrayList<>());
  }

  /**
   * Deals the points of the block's {@code start} file to the islands in turn, so that each gets
   * some from all along a sorted front. If there are too many, an even choice of them is dealt.
   */
  void deal(Section block, List<IslandPlan> islands) {
    List<double[]> points =
        block
            .file(
                IslandsReader.START,
                file -> PointsFile.readUsable(file, problem.variables(), block.inputs()::warn))
            .orElse(List.of());
    List<IslandPlan> takers = new ArrayList<>();
    List<IslandPlan> open = new ArrayList<>(islands);
    for (int round = 0; !open.isEmpty() && takers.size() < points.size(); round++) {
      int dealt = round;
      open.removeIf(island -> of(island).size() + dealt >= island.member().population());
      takers.addAll(open);
    }
    int count = Math.min(points.size(), takers.size());
    for (int i = 0; i < count; i++) {
      int chosen = (int) ((long) i * (points.size() - 1) / Math.max(1, count - 1));
      of(takers.get(i)).add(points.get(chosen));
    }
  }
}
