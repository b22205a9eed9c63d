/** The account of what travelled on each link, and what became of it. */
package dev.skerry.migration.traffic;
