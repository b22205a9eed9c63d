package dev.skerry.scenario.study;

import static java.util.Objects.requireNonNull;

import dev.skerry.indicator.ReferenceSet;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.CheckedDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells a cell's problem from its treatment. A varied key says by its name which of the two it
 * changes. Named variants may change anything, so their checked scenarios are compared.
 */
final class Subjects {
  /** What each named variant's problem is called; empty if they share one. */
  private final Map<String, String> problems = new HashMap<>();

  private final boolean namesAreProblems;

  Subjects(Map<Cell, CheckedDraft> cells) {
    Map<String, List<Object>> measures = new LinkedHashMap<>();
    Map<String, Set<String>> titles = new HashMap<>();
    cells.forEach(
        (cell, checked) -> {
          Scenario scenario = checked.scenario();
          measures
              .computeIfAbsent(cell.variant(), name -> new ArrayList<>())
              .add(measure(scenario));
          titles
              .computeIfAbsent(cell.variant(), name -> new HashSet<>())
              .add(scenario.problem().name());
        });
    Map<Object, String> firsts = new HashMap<>();
    measures.forEach((name, measure) -> firsts.putIfAbsent(measure, name));
    namesAreProblems = firsts.size() > 1 && firsts.size() == measures.size();
    boolean titlesSuffice =
        !namesAreProblems
            && titles.values().stream().allMatch(own -> own.size() == 1)
            && Set.copyOf(titles.values()).size() == firsts.size();
    if (firsts.size() > 1) {
      measures.forEach(
          (name, measure) ->
              problems.put(
                  name,
                  titlesSuffice
                      ? String.join("", requireNonNull(titles.get(name)))
                      : requireNonNull(firsts.get(measure))));
    }
  }

  /** Empty if the whole study has one problem. */
  String problem(Cell cell) {
    return problem(cell, Level::inWords);
  }

  /** The same with no value cut short. */
  String problemInFull(Cell cell) {
    return problem(cell, level -> level.inWords(level.written()));
  }

  /** All else about the cell, which may be nothing. */
  String treatment(Cell cell) {
    return cell.inWords(level -> level.isNamed() ? !namesAreProblems : !level.definesProblem());
  }

  private String problem(Cell cell, Function<Level, String> words) {
    return Stream.concat(
            Stream.ofNullable(problems.get(cell.variant())),
            cell.levels().stream().filter(Level::definesProblem).map(words))
        .collect(Collectors.joining(", "));
  }

  /** Equal for scenarios whose runs can be compared. A study holds equal arrays only once. */
  private static Object measure(Scenario scenario) {
    Node.Block problem = scenario.source().tree().block("problem");
    List<byte[]> files =
        scenario.source().inputs().entrySet().stream()
            .filter(file -> problem.written().contains(file.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    ReferenceSet references = scenario.metrics().referenceSet();
    return List.of(
        problem.plain(), files, references.point().map(Arrays::toString), references.front());
  }
}
