package dev.skerry.scenario;

import dev.skerry.indicator.ReferenceSet;

/**
 * The block {@code metrics}: how a run is measured.
 *
 * @param sampleEvery evaluations between measurements, or 0 to work that out
 */
public record MetricRules(ReferenceSet referenceSet, long sampleEvery) {}
