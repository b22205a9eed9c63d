package dev.skerry.migration;

/**
 * How the migrants on one link have fared since the run began.
 *
 * @param arrived those that reached the receiver
 * @param accepted those that became members
 * @param children what they bred as members
 * @param survivors the children that were members at the end of the leg that evaluated them
 */
public record LinkOutcome(long arrived, long accepted, long children, long survivors) {
  public static final LinkOutcome NONE = new LinkOutcome(0, 0, 0, 0);

  public LinkOutcome plus(LinkOutcome other) {
    return new LinkOutcome(
        arrived + other.arrived,
        accepted + other.accepted,
        children + other.children,
        survivors + other.survivors);
  }
}
