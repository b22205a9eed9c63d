package dev.skerry.runtime.clock;

/**
 * A bounded stretch of one island's work. The island takes in its arrivals at the start, and sends
 * at the end. Times are in {@link Ticks}; the real clock cannot know the end, and repeats the
 * start.
 *
 * @param sequence its place among all legs of the run; under the virtual clock, by (end, island)
 */
public record Leg(
    long sequence, int island, long start, long end, int evaluations, boolean emigrates) {
  public Leg with(int count) {
    return new Leg(sequence, island, start, end, count, emigrates);
  }
}
