package dev.skerry.results.folder;

import dev.skerry.core.evaluation.Reply;
import dev.skerry.text.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * What the files of {@code reuse} hold.
 *
 * @param designs each once, in the order of their first rows
 * @param rows in all the files
 * @param usedRows those that were not left out
 * @param averaged how many designs have the mean of rows that differ
 */
public record EarlierResults(List<Design> designs, int rows, int usedRows, int averaged) {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  public record Design(double[] variables, Reply reply) {}

  /** Such as {@code 5 of 6 rows: 3 designs}; nothing if no file was named. */
  public Optional<String> summary() {
    long failed = designs.stream().filter(design -> design.reply.failed()).count();
    return rows == 0
        ? Optional.empty()
        : Optional.of(
            (usedRows < rows ? Numbers.grouped(usedRows) + " of " : "")
                + Numbers.count(rows, "row")
                + ": "
                + Numbers.count(designs.size(), "design")
                + (failed > 0 ? ", of which " + Numbers.grouped(failed) + " failed" : ""));
  }
}
