/** Who survives a selection, on plain arrays of minimised objectives. */
package dev.skerry.ranking;
