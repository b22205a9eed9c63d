package dev.skerry.scenario.study;

import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design.Control;
import dev.skerry.scenario.study.Design.Label;
import dev.skerry.scenario.study.Design.Variant;
import dev.skerry.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the variants of a grid's checked cells: names them, and checks their controls. */
final class Variants {
  private static final String MIGRATION = "(islands\\..*\\.)?migration(\\..*)?";

  private final Function<Cell, Draft> drafts;
  private final Function<Draft, CheckedDraft> checker;
  private final Subjects subjects;
  private final Set<String> cellTreatments;
  private final Map<List<Object>, Variant> knownControls = new HashMap<>();

  Variants(
      Map<Cell, CheckedDraft> cells,
      Function<Cell, Draft> drafts,
      Function<Draft, CheckedDraft> checker) {
    this.drafts = drafts;
    this.checker = checker;
    subjects = new Subjects(cells);
    cellTreatments = cells.keySet().stream().map(subjects::treatment).collect(Collectors.toSet());
  }

  Variant of(Cell cell, CheckedDraft checked, List<Control> controls) {
    String treatment = subjects.treatment(cell);
    Label label =
        new Label(
            cell.levels().isEmpty() ? checked.draft().name() : cell.inWords(level -> true),
            cell.labels(),
            subjects.problem(cell).isEmpty()
                ? checked.scenario().problem().name()
                : subjects.problem(cell),
            treatment.isEmpty() ? "as written" : treatment,
            Optional.empty(),
            Optional.empty());
    Variant whole = new Variant(label, subjects.problemInFull(cell), checked, List.of());
    List<Variant> own =
        controls.stream().flatMap(control -> controls(control, cell, whole)).toList();
    return new Variant(label, whole.problemLevels(), checked, own);
  }

  private Stream<Variant> controls(Control control, Cell cell, Variant whole) {
    if (!control.knocksOut()) {
      return Stream.of(shared(control, cell, whole));
    }
    Map<Knockout, Draft> cuts =
        control == Control.EACH_LINK
            ? Knockout.ofLinks(whole.checked())
            : Knockout.ofIslands(whole.checked());
    return cuts.entrySet().stream()
        .map(cut -> control(control, Optional.of(cut.getKey()), cell, whole, cut.getValue()));
  }

  /** Cells that differ only in what the control makes irrelevant have the same one. */
  private Variant shared(Control control, Cell cell, Variant whole) {
    String irrelevant =
        switch (control) {
          case NO_MIGRATION -> MIGRATION;
          case ISOLATED -> MIGRATION + "|archive\\.feedback";
          case ONE_POPULATION -> OnePopulation.isOneIsland(whole.scenario()) ? MIGRATION : "";
          default -> "migration\\.mode";
        };
    Cell relevant = cell.without(irrelevant);
    return knownControls.computeIfAbsent(
        List.of(control, relevant.labels(), whole.label().problem()),
        key -> {
          Draft draft = drafts.apply(relevant);
          Draft controlled =
              switch (control) {
                case NO_MIGRATION -> withoutLinks(draft);
                case ISOLATED -> withoutLinks(draft).set("archive.feedback", "off");
                case ONE_POPULATION ->
                    OnePopulation.of(
                        relevant.equals(cell) ? whole.checked() : checker.apply(draft));
                default -> draft.set("migration.mode", "synchronous");
              };
          return control(control, Optional.empty(), relevant, whole, controlled);
        });
  }

  private static Draft withoutLinks(Draft draft) {
    return draft
        .set("migration.topology", "none")
        .set("migration.reset", "null")
        .set("migration.cut-links", "null")
        .set("migration.cut-islands", "null");
  }

  private Variant control(
      Control control, Optional<Knockout> knockout, Cell cell, Variant whole, Draft draft) {
    String name = knockout.map(Knockout::name).orElse(Names.of(control));
    String others = subjects.treatment(cell);
    String treatment = others.isEmpty() ? name : name + " (" + others + ")";
    Label label =
        new Label(
            name,
            cell.labels(),
            whole.label().problem(),
            cellTreatments.contains(treatment) ? treatment + " (control)" : treatment,
            Optional.of(control),
            knockout);
    return new Variant(label, whole.problemLevels(), checker.apply(draft), List.of());
  }
}
