package dev.skerry.runtime.evaluation;

import dev.skerry.core.Problem;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import dev.skerry.runtime.evaluation.ReplyCheck.Verdict;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sees that each reply of a program is confirmed in the end. Where a process has ended without
 * that, here, on a worker or before a resume, it has a {@link ReplyCheck} made. Thread-safe.
 */
public final class ReplyAudit {
  private static final Logger LOG = LoggerFactory.getLogger("skerry.model");
  private static final int MOST_COMPARED = 4096;
  private static final int LAST_ROUNDS = 4;

  private final Problem problem;
  private final Consumer<ProcessEvent> journal;
  private final Consumer<String> stop;
  private final Map<Long, UnconfirmedReplies> unconfirmed = new LinkedHashMap<>();
  private final Map<Long, String> surplus = new HashMap<>();

  /** Processes that have ended, and whose check has not begun. */
  private final Set<Long> due = new LinkedHashSet<>();

  private final Set<CompletableFuture<Void>> checks = ConcurrentHashMap.newKeySet();
  private final Deque<double[]> working = new ArrayDeque<>();
  private final Set<Integer> results = new HashSet<>();
  private boolean ties;
  private boolean noisy;
  private Optional<String> shifted = Optional.empty();

  /** {@code stop} is told why the run must end, if a shift is found while it goes. */
  public ReplyAudit(Problem problem, Consumer<ProcessEvent> journal, Consumer<String> stop) {
    this.problem = problem;
    this.journal = journal;
    this.stop = stop;
  }

  public synchronized void add(ProcessEvent event) {
    journal.accept(event);
    note(event);
  }

  /** Takes a design for which the model has given values. */
  public synchronized void worked(double[] design) {
    working.addFirst(design);
    if (working.size() > 2) {
      working.removeLast();
    }
  }

  /**
   * Checks what is left when no more calls will be made. A run that was cut short leaves that to
   * its resume, unless a line was left over.
   *
   * @return why some replies could not be checked
   * @throws ShiftedReplies if some must be withdrawn
   */
  public Optional<String> finish(boolean cutShort) {
    if (!(problem instanceof ExternalProblem program)) {
      return Optional.empty();
    }
    program.endUnconfirmed(this::add);
    for (int round = 0; round < LAST_ROUNDS; round++) {
      if (!cutShort) {
        List.copyOf(checks).forEach(Threads::join);
      }
      // The lanes may be stuck in calls that were given up.
      leftOver(cutShort).forEach(process -> check(program, process));
    }
    synchronized (this) {
      leftOver(true).forEach(process -> judge(process, Verdict.SHIFTED));
      if (shifted.isPresent()) {
        throw new ShiftedReplies(shifted.get());
      }
      return cutShort || unconfirmed.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "a process of the model ended before its last replies were confirmed, and the model gives no reply with which to check them");
    }
  }

  /** Takes an event that is stored already. */
  synchronized void note(ProcessEvent event) {
    long process = event.process();
    if (event instanceof ProcessEvent.Unconfirmed reply) {
      unconfirmed.put(
          process, unconfirmed.getOrDefault(process, UnconfirmedReplies.NONE).and(reply));
      if (reply.values().length > 0 && results.size() < MOST_COMPARED) {
        ties |= !results.add(Arrays.hashCode(reply.values()));
      }
    } else if (event instanceof ProcessEvent.Ended ended) {
      due.add(process);
      if (!ended.surplus().isEmpty()) {
        surplus.put(process, ended.surplus());
      }
    } else {
      unconfirmed.remove(process);
    }
  }

  /** The processes of an earlier attempt are gone. */
  synchronized void resume() {
    due.addAll(unconfirmed.keySet());
  }

  /** Begins the checks that are due. It follows a reply, since they need a model that is up. */
  synchronized void checkEnded() {
    if (problem instanceof ExternalProblem program) {
      checks.removeIf(CompletableFuture::isDone);
      for (long process : due) {
        checks.add(
            CompletableFuture.runAsync(() -> check(program, process), Threads.each("check")));
      }
      due.clear();
    }
  }

  private synchronized List<Long> leftOver(boolean onlyWithSurplus) {
    return shifted.isPresent()
        ? List.of()
        : unconfirmed.keySet().stream()
            .filter(process -> !onlyWithSurplus || surplus.containsKey(process))
            .toList();
  }

  private void check(ExternalProblem program, long process) {
    UnconfirmedReplies replies;
    ReplyCheck check;
    boolean vain;
    synchronized (this) {
      replies = unconfirmed.get(process);
      check = new ReplyCheck(program, List.copyOf(working), ties, this::add);
      vain = noisy;
    }
    if (replies != null) {
      judge(process, vain && replies.last().isPresent() ? Verdict.NOISY : check.of(replies))
          .ifPresent(stop);
    }
  }

  /** Gives the reason to stop, if there is one. */
  private synchronized Optional<String> judge(long process, Verdict verdict) {
    String line = surplus.get(process);
    if (verdict == Verdict.SHIFTED || (verdict == Verdict.NOISY && line != null)) {
      shifted =
          Optional.of(
              (line == null
                      ? "a process of the model gave a design another result than a new process does, so it may have printed a stray line"
                      : "a process of the model printed more lines than it was asked for, the last "
                          + line)
                  + ", and its later replies cannot be matched to their designs. It must print one line for each point, and anything else to standard error");
    } else if (verdict == Verdict.UNKNOWN) {
      due.add(process);
    } else {
      if (verdict == Verdict.NOISY && !noisy) {
        noisy = true;
        LOG.warn(
            "a process of the model ended early, and its replies are used unchecked, since the model does not repeat itself. With problem.send-seed they can be checked.");
      }
      add(new ProcessEvent.Confirmed(process));
    }
    return shifted;
  }
}
