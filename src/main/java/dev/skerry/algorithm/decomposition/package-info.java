/** Decomposition with differential evolution and a choice of moves. */
package dev.skerry.algorithm.decomposition;
