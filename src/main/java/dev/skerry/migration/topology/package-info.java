/** The built-in topologies, and the graphs that they give a run. */
package dev.skerry.migration.topology;
