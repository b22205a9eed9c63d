/** The way from a design to a solution: calling a problem, and what it replied. */
package dev.skerry.core.evaluation;
