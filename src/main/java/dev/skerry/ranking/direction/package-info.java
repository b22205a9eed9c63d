/** Directions in objective space, and the scores of points along them. */
package dev.skerry.ranking.direction;
