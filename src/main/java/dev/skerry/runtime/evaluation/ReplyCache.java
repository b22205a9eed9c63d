package dev.skerry.runtime.evaluation;

import dev.skerry.core.evaluation.Replication;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.results.CallCount;
import dev.skerry.results.ReplyJournal;
import dev.skerry.runtime.evaluation.Replies.Answer;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * All replies of a run's model. A design that two islands want at once is called for once, and one
 * that is in the journal not at all. It also tells an outage from a bad region: after a streak of
 * failures, a design that once worked is asked for again. Thread-safe.
 */
public final class ReplyCache {
  private static final int STREAK = 10;

  /** With no design that ever worked, so many failures mean a broken model. */
  public static final int HOPELESS = 200;

  /**
   * Older replies are forgotten. Islands know those designs, and no checkpoint lies so far back.
   */
  private static final int MOST_KEPT = 300_000;

  private record Waiting(Session session, long key, CompletableFuture<Answer> answer) {}

  /** A call under way, which began after so many replies. */
  private record Claimed(Session session, long after) {}

  private final ReplyJournal journal;
  private final Map<Long, ReplyJournal.Replied> replies = new LinkedHashMap<>();
  private final Map<Long, Replies.Continue> begun = new LinkedHashMap<>();
  private final ReplyAudit audit;
  private final Map<Long, Claimed> claimed = new HashMap<>();
  private final List<Waiting> waiting = new ArrayList<>();

  /**
   * Under the real clock a resumed run breeds other designs, so replies from before are handed out
   * in their place.
   */
  private final Map<Long, ReplyJournal.Replied> unused = new LinkedHashMap<>();

  private final Set<Long> begunBefore = new LinkedHashSet<>();

  private final boolean handsOut;
  private boolean substituting;

  /** Failures that no later success has borne out, each with the count of replies before it. */
  private final Map<Long, Long> doubtful = new HashMap<>();

  private Optional<Replies.Probe> worked;
  private Optional<Session> probing = Optional.empty();
  private Optional<String> outage = Optional.empty();
  private CallCount calls = CallCount.NONE;
  private long arrived;
  private int streak;
  private String lastError = "";

  public ReplyCache(Scenario scenario, ReplyJournal journal) {
    this.journal = journal;
    audit =
        new ReplyAudit(
            scenario.problem(), event -> journal.add(new ReplyJournal.Noted(event)), this::stop);
    worked =
        scenario.reused().stream()
            .filter(each -> !each.failed())
            .findFirst()
            .map(each -> new Replies.Probe(each.key(), each.solution().variables()));
    if (scenario.evaluation().cached()) {
      journal.replay(
          entry -> {
            note(entry);
            forgetOutage();
          });
      // A streak that was cut off before its verdict gets the benefit of the doubt.
      if (unexplained()) {
        giveUp();
        forgetOutage();
      }
    }
    audit.resume();
    streak = 0;
    handsOut = scenario.clock() == Scenario.ClockType.REAL && scenario.evaluation().avoidsRepeats();
    if (handsOut) {
      unused.putAll(replies);
      begunBefore.addAll(begun.keySet());
    }
  }

  /** One incarnation of an island. */
  public final class Session implements Replies {
    private final List<ReplyJournal.Replied> unreported = new ArrayList<>();
    private boolean closed;

    @Override
    public CompletableFuture<Answer> ask(Request request) {
      if (request instanceof Noted noted) {
        audit.add(noted.event());
        return CompletableFuture.completedFuture(new Call());
      }
      return take(this, request);
    }

    public void legEnded() {
      synchronized (ReplyCache.this) {
        unreported.clear();
      }
    }

    /**
     * Its calls under way may never end, so others may make them, and may take the replies that it
     * has not reported.
     */
    public void close() {
      synchronized (ReplyCache.this) {
        closed = true;
        unreported.forEach(paid -> unused.put(paid.key(), paid));
        unreported.clear();
        claimed.values().removeIf(call -> call.session == this);
        probing = probing.filter(session -> session != this);
        answerWaiting();
      }
    }
  }

  public ReplyAudit audit() {
    return audit;
  }

  public synchronized CallCount calls() {
    return calls;
  }

  /** Whether the model is down. The failures that are in doubt are then not charged. */
  public synchronized boolean isOutage() {
    return outage.isPresent();
  }

  public synchronized boolean isInDoubt(long key) {
    return doubtful.containsKey(key);
  }

  /**
   * Lets all failures stand, because a checkpoint will hold them. In a streak that is done only if
   * forced, and never if it may be an outage.
   */
  public synchronized boolean commit(boolean forced) {
    boolean possible = outage.isEmpty() && (forced ? !unexplained() : streak == 0);
    if (possible && !doubtful.isEmpty()) {
      record(new ReplyJournal.Committed());
    }
    return possible;
  }

  /** The run cannot go on. A streak that led up to that is not the designs' fault. */
  public synchronized void giveUp() {
    if (outage.isEmpty() && streak > 0 && !doubtful.isEmpty()) {
      record(new ReplyJournal.Probed(Reply.failure(lastError).after(0, 0)));
    }
  }

  /** The last error, if the model has been asked and has never worked. */
  public synchronized Optional<String> neverWorked() {
    return Optional.of(lastError).filter(error -> worked.isEmpty() && !doubtful.isEmpty());
  }

  private synchronized void stop(String why) {
    outage = Optional.of(why);
    answerWaiting();
  }

  private boolean unexplained() {
    return !doubtful.isEmpty() && streak > 0 && (streak >= STREAK || worked.isEmpty());
  }

  private void forgetOutage() {
    if (outage.isPresent()) {
      replies.keySet().removeAll(doubtful.keySet());
      doubtful.clear();
      outage = Optional.empty();
    }
  }

  /** Takes the designs that the checkpoint has, which need no handing out. */
  public synchronized void substituteAllBut(DesignSet taken) {
    unused.keySet().removeIf(taken::contains);
    substituting = true;
    answerWaiting();
  }

  private synchronized CompletableFuture<Answer> take(Session session, Replies.Request request) {
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    if (request instanceof Replies.Claim claim) {
      waiting.add(new Waiting(session, claim.key(), answer));
    } else if (request instanceof Replies.Replicated replicated) {
      record(replicated.entry());
      answer.complete(new Replies.Call());
    } else if (request instanceof Replies.Released released) {
      if (claimed.remove(released.key()) == null) {
        probing = Optional.empty();
      }
      answer.complete(new Replies.Call());
    } else {
      if (request instanceof Replies.Called called) {
        ReplyJournal.Replied replied =
            new ReplyJournal.Replied(called.key(), called.variables(), called.reply());
        record(replied);
        if (!called.reply().failed()) {
          audit.checkEnded();
        }
        if (handsOut) {
          session.unreported.add(replied);
        }
      } else if (request instanceof Replies.Probed probed) {
        record(new ReplyJournal.Probed(probed.reply()));
      }
      // The run's last calls are followed by no claim, so whoever ends a streak probes at once.
      answer.complete(
          outage.isPresent() && request instanceof Replies.Probed
              ? new Replies.Outage(outage.get())
              : probeBy(session).orElse(new Replies.Call()));
    }
    answerWaiting();
    return answer;
  }

  private void record(ReplyJournal.Entry entry) {
    // A failure that trails an outage must not be taken for a result on a resume.
    if (outage.isEmpty()
        || !(entry instanceof ReplyJournal.Replied late && late.reply().failed())) {
      journal.add(entry);
    }
    note(entry);
  }

  private void note(ReplyJournal.Entry entry) {
    if (entry instanceof ReplyJournal.Replied replied) {
      noteReply(replied);
    } else if (entry instanceof ReplyJournal.Probed probed) {
      noteProbe(probed.reply());
    } else if (entry instanceof ReplyJournal.Replicated replicated) {
      noteReplication(replicated);
    } else if (entry instanceof ReplyJournal.Noted noted) {
      audit.note(noted.event());
    } else {
      doubtful.clear();
    }
  }

  /** A damaged journal may have gaps, and an island that was given up may repeat a number. */
  private void noteReplication(ReplyJournal.Replicated entry) {
    Replies.Continue before = begun.get(entry.key());
    List<Replication> done = new ArrayList<>(before == null ? List.of() : before.done());
    if (done.size() == entry.number()) {
      done.add(entry.replication());
      begun.put(entry.key(), new Replies.Continue(entry.key(), entry.variables(), done));
    }
  }

  private void noteReply(ReplyJournal.Replied replied) {
    Claimed call = claimed.remove(replied.key());
    long began = call == null ? arrived : call.after;
    calls = calls.plus(CallCount.of(replied.reply()));
    begun.keySet().remove(replied.key());
    replies.put(replied.key(), replied);
    if (replies.size() > MOST_KEPT) {
      replies.remove(replies.keySet().iterator().next());
    }
    if (replied.reply().failed()) {
      doubtful.put(replied.key(), arrived);
      lastError = replied.reply().error();
      streak++;
    } else {
      // A call that began before a failure says nothing of the model's state then.
      doubtful.values().removeIf(before -> before < began);
      worked = Optional.of(new Replies.Probe(replied.key(), replied.variables()));
      audit.worked(replied.variables());
      streak = 0;
    }
    arrived++;
  }

  private void noteProbe(Reply reply) {
    calls = calls.plus(CallCount.of(reply));
    probing = Optional.empty();
    if (reply.failed()) {
      outage =
          Optional.of(
              streak
                  + " evaluations in a row failed"
                  + (worked.isPresent()
                      ? (reply.calls() > 0 ? ", and so did a design that had worked before" : "")
                          + ". That is an outage, so they are not charged, and `skerry resume` goes on once it is over. The last error: "
                      : "; the last: ")
                  + reply.error());
    } else {
      doubtful.clear();
    }
    streak = 0;
  }

  private void answerWaiting() {
    for (Iterator<Waiting> all = waiting.iterator(); all.hasNext(); ) {
      Waiting next = all.next();
      Optional<Answer> answer = answer(next);
      if (answer.isPresent()) {
        all.remove();
        next.answer.complete(answer.get());
      }
    }
  }

  /** Empty while the claim must wait for another's call, or for a streak to be explained. */
  private Optional<Answer> answer(Waiting claim) {
    if (worked.isEmpty() && streak >= HOPELESS) {
      giveUp();
    }
    if (claim.session.closed || outage.isPresent()) {
      return Optional.of(new Replies.Outage(outage.orElse("the island was stopped")));
    }
    ReplyJournal.Replied known = replies.get(claim.key);
    if (known != null) {
      unused.keySet().remove(claim.key);
      return Optional.of(new Replies.Known(known.reply()));
    }
    if (!unused.isEmpty() && !substituting) {
      return Optional.empty();
    }
    if (!unused.isEmpty()) {
      ReplyJournal.Replied paid = unused.values().iterator().next();
      unused.keySet().remove(paid.key());
      return Optional.of(new Replies.Substitute(paid.key(), paid.variables(), paid.reply()));
    }
    if (journal.refusal().isPresent()) {
      return journal.refusal().map(Replies.Outage::new);
    }
    if (claimed.containsKey(claim.key) || probing.isPresent()) {
      return Optional.empty();
    }
    if (streak >= STREAK && worked.isPresent()) {
      return probeBy(claim.session);
    }
    begunBefore.removeIf(key -> claimed.containsKey(key) || !begun.containsKey(key));
    long key =
        begunBefore.isEmpty() || begun.containsKey(claim.key)
            ? claim.key
            : begunBefore.iterator().next();
    claimed.put(key, new Claimed(claim.session, arrived));
    return Optional.of(Objects.requireNonNullElse(begun.get(key), new Replies.Call()));
  }

  /** Failures are often quick, so the calls under way may yet end the streak, and are awaited. */
  private Optional<Answer> probeBy(Session session) {
    if (streak < STREAK
        || worked.isEmpty()
        || probing.isPresent()
        || outage.isPresent()
        || !claimed.isEmpty()
        || session.closed) {
      return Optional.empty();
    }
    probing = Optional.of(session);
    return Optional.of(worked.get());
  }
}
