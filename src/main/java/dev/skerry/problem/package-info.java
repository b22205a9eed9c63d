/** What a scenario adds to a problem, however that is evaluated. */
package dev.skerry.problem;
