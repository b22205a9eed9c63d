package dev.skerry.scenario;

import dev.skerry.algorithm.repair.Repair;
import java.util.Optional;

/**
 * What holds for the search on every island.
 *
 * @param effortReserve if effort follows success, the part of it that is shared evenly
 */
public record SearchRules(Repair.Rules repair, Optional<Double> effortReserve) {}
