package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void publishedStandsBesideMeasuredAndStoredRunsGiveTheSameTables() {
    String tables = skerry("reproduce", "dgps", "--quick", "--out", folder).succeeds().out();
    assertThat(tables)
        .containsPattern("DGPS, srn +points 2026 +points 2\\d{3} +fitted")
        .containsPattern("srn +a finer front +scaled IGD .*p = 0.029.* +same direction")
        .doesNotContain("reproduces");
    assertThat(folder.resolve("reproduce.csv")).content().hasLineCount(13);
    Shell again =
        skerry("reproduce", "dgps", "--quick", "--from", folder, "--out", folder, "--force");
    assertThat(again.succeeds().out()).isEqualTo(tables);
  }

  @Test
  void anUnknownPaperOrAFolderWithoutRunsIsRefused() {
    skerry("reproduce", "polr").isRefused("'polar'");
    skerry("reproduce", "--from", folder).isRefused("trials.csv");
  }

  @Tag("slow")
  @Test
  void theQuickReproductionHasARowForEveryMethod() {
    assertThat(skerry("reproduce", "--quick", "--out", folder).succeeds().out())
        .contains(
            "DMOEA knee",
            "MDMOEA",
            "IBEA",
            "MSOPS1",
            "MSOPS2",
            "divided SPEA2",
            "asynchronous NSGA-II",
            "PR,",
            "DPB",
            "H-DPC",
            "pruning only",
            "SPEA, dtlz4");
  }
}
