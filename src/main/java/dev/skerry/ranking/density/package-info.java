/** How crowded points are, and thinning a front by it. */
package dev.skerry.ranking.density;
