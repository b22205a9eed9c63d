/** The built-in problems and their reference fronts. */
package dev.skerry.problem.benchmark;
