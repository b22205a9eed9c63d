package dev.skerry.algorithm;

import dev.skerry.core.Bounds;
import dev.skerry.core.Solution;
import java.util.List;
import java.util.Optional;

/**
 * What one island of a {@link Family} sends another, whatever the topology. They are numbered from
 * 0 within the family.
 *
 * @param extent the box around the sender's population, when that is due
 */
public record Handover(int from, int to, List<Solution> strays, Optional<Bounds> extent) {}
