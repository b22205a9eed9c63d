package dev.skerry.runtime.evaluation;

import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import dev.skerry.problem.ProcessEvent.Unconfirmed;
import dev.skerry.results.ReplyJournal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes the replies that may belong to other designs out of a journal. */
public final class Withdrawal {
  private Withdrawal() {}

  /**
   * Of each process's unconfirmed replies, the first ones stay as far as a check bears them out.
   */
  public static List<ReplyJournal.Entry> sound(
      List<ReplyJournal.Entry> journal, ExternalProblem program) {
    Map<Long, List<Unconfirmed>> unconfirmed = new LinkedHashMap<>();
    for (ReplyJournal.Entry entry : journal) {
      if (entry instanceof ReplyJournal.Noted noted) {
        if (noted.event() instanceof Unconfirmed reply) {
          unconfirmed.computeIfAbsent(reply.process(), process -> new ArrayList<>()).add(reply);
        } else if (noted.event() instanceof ProcessEvent.Confirmed confirmed) {
          unconfirmed.remove(confirmed.process());
        }
      }
    }
    ReplyCheck check = new ReplyCheck(program, List.of(), true, event -> {});
    Set<Long> doubtful = new HashSet<>();
    for (List<Unconfirmed> replies : unconfirmed.values()) {
      replies.stream()
          .skip(soundPart(replies, check))
          .forEach(reply -> doubtful.add(Evaluation.keyOf(reply.variables())));
    }
    return journal.stream().filter(entry -> stays(entry, doubtful)).toList();
  }

  /**
   * By bisection, which first tries the whole. Failures after the last result are not borne out.
   */
  private static int soundPart(List<Unconfirmed> replies, ReplyCheck check) {
    int sound = 0;
    int doubtful = replies.size() + 1;
    for (int next = replies.size(); next > sound; next = (sound + doubtful) / 2) {
      UnconfirmedReplies part = UnconfirmedReplies.NONE;
      for (Unconfirmed reply : replies.subList(0, next)) {
        part = part.and(reply);
      }
      if (check.of(part).holds()) {
        sound = next;
      } else {
        doubtful = next;
      }
    }
    while (sound > 0 && replies.get(sound - 1).values().length == 0) {
      sound--;
    }
    return sound;
  }

  private static boolean stays(ReplyJournal.Entry entry, Set<Long> doubtful) {
    if (entry instanceof ReplyJournal.Replied replied) {
      return !doubtful.contains(Evaluation.keyOf(replied.variables()));
    }
    if (entry instanceof ReplyJournal.Replicated replicated) {
      return !doubtful.contains(Evaluation.keyOf(replicated.variables()));
    }
    return !(entry instanceof ReplyJournal.Noted);
  }
}
