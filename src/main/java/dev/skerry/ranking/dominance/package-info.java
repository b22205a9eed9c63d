/** Dominance relations, and the fronts and layers that they give. */
package dev.skerry.ranking.dominance;
