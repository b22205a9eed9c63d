package dev.skerry.runtime.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.evaluation.Replication;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.results.ReplyJournal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyCacheTest {
  private static final Reply GOOD = Reply.of(new double[] {1, 2}, new double[0], new double[0], 0);
  private static final Reply BAD = Reply.failure("down");

  private final List<ReplyJournal.Entry> entries = new ArrayList<>();

  private ReplyCache cache(String clock) {
    return new ReplyCache(
        Fixtures.draft(
                "problem { command = [cat], variables = [{ name = x, min = 0, max = 99 }], objectives = [{ name = a }, { name = b }] }, clock = "
                    + clock)
            .resolve(),
        new ReplyJournal() {
          @Override
          public void replay(Consumer<Entry> reader) {
            List.copyOf(entries).forEach(reader);
          }

          @Override
          public void add(Entry entry) {
            entries.add(entry);
          }
        });
  }

  private static Replies.Answer claim(Replies island, long key) {
    return island.ask(new Replies.Claim(key)).getNow(null);
  }

  private static Replies.Answer reply(Replies island, long key, Reply reply) {
    return island.ask(new Replies.Called(key, new double[] {(double) key}, reply)).getNow(null);
  }

  private static Replies.Answer streak(Replies island) {
    Replies.Answer last = null;
    for (long key = 0; key <= 10; key++) {
      assertThat(claim(island, key)).isEqualTo(new Replies.Call());
      last = reply(island, key, key == 0 ? GOOD : BAD);
    }
    return last;
  }

  @Test
  void aDesignThatTwoWantIsCalledForOnce() {
    ReplyCache cache = cache("virtual");
    Replies first = cache.new Session();
    assertThat(claim(first, 7)).isEqualTo(new Replies.Call());
    CompletableFuture<Replies.Answer> second = cache.new Session().ask(new Replies.Claim(7));
    assertThat(second).isNotDone();
    reply(first, 7, GOOD);
    assertThat(second).isCompletedWithValue(new Replies.Known(GOOD));
    assertThat(claim(cache("virtual").new Session(), 7)).isEqualTo(new Replies.Known(GOOD));
    assertThat(cache.calls().calls()).isOne();
  }

  @Test
  void theClaimOfAnIslandThatIsGonePassesToTheNext() {
    ReplyCache cache = cache("virtual");
    ReplyCache.Session first = cache.new Session();
    claim(first, 7);
    CompletableFuture<Replies.Answer> second = cache.new Session().ask(new Replies.Claim(7));
    first.close();
    assertThat(second).isCompletedWithValue(new Replies.Call());
    assertThat(claim(first, 8)).isInstanceOf(Replies.Outage.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStreakStandsOnlyIfADesignThatWorkedStillWorks(boolean works) {
    ReplyCache cache = cache("virtual");
    Replies island = cache.new Session();
    assertThat(streak(island))
        .isInstanceOfSatisfying(Replies.Probe.class, probe -> assertThat(probe.key()).isZero());
    assertThat(cache.commit(true)).isFalse();
    island.ask(new Replies.Probed(works ? GOOD : BAD)).join();
    assertThat(cache.isOutage()).isEqualTo(!works);
    assertThat(claim(cache("virtual").new Session(), 5))
        .isEqualTo(works ? new Replies.Known(BAD) : new Replies.Call());
  }

  @Test
  void underTheRealClockPaidRepliesTakeThePlaceOfNewDesigns() {
    Replies before = cache("real").new Session();
    reply(before, 1, GOOD);
    reply(before, 2, GOOD);
    ReplyCache cache = cache("real");
    DesignSet archived = new DesignSet();
    archived.add(1);
    cache.substituteAllBut(archived);
    Replies island = cache.new Session();
    assertThat(claim(island, 8))
        .isInstanceOfSatisfying(
            Replies.Substitute.class, paid -> assertThat(paid.key()).isEqualTo(2));
    assertThat(claim(island, 9)).isEqualTo(new Replies.Call());
  }

  @ParameterizedTest
  @CsvSource({"virtual, 3", "real, 4"})
  void finishedReplicationsAreHandedOnUpToAGap(String clock, long asked) {
    Replication done = new Replication(new double[] {1, 2}, new double[0], new double[0], 0, 0);
    for (int number : new int[] {0, 1, 1, 3}) {
      entries.add(new ReplyJournal.Replicated(3, new double[] {3}, number, done));
    }
    Replies island = cache(clock).new Session();
    assertThat(claim(island, asked))
        .isInstanceOfSatisfying(
            Replies.Continue.class,
            begun -> {
              assertThat(begun.key()).isEqualTo(3);
              assertThat(begun.done()).hasSize(2);
            });
    assertThat(claim(island, 5)).isEqualTo(new Replies.Call());
  }
}
