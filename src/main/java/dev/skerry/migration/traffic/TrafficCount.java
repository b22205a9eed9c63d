package dev.skerry.migration.traffic;

/** Counts of travellers by fate, and of the children that they bred. */
public record TrafficCount(long lost, long rejected, long accepted, long inTransit, long children) {
  public static final TrafficCount NONE = bred(0);

  public static TrafficCount of(Fate fate, long count) {
    return switch (fate) {
      case LOST -> new TrafficCount(count, 0, 0, 0, 0);
      case REJECTED -> new TrafficCount(0, count, 0, 0, 0);
      case ACCEPTED -> new TrafficCount(0, 0, count, 0, 0);
      case IN_TRANSIT -> new TrafficCount(0, 0, 0, count, 0);
    };
  }

  public static TrafficCount bred(long children) {
    return new TrafficCount(0, 0, 0, 0, children);
  }

  public long sent() {
    return lost + rejected + accepted + inTransit;
  }

  public TrafficCount plus(TrafficCount other) {
    return new TrafficCount(
        lost + other.lost,
        rejected + other.rejected,
        accepted + other.accepted,
        inTransit + other.inTransit,
        children + other.children);
  }
}
