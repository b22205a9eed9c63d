package dev.skerry.runtime.island;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Threads;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.evaluation.RemoteReplies;
import dev.skerry.runtime.evaluation.Replies;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An island on another machine: its commands and reports as bytes, and beside them its requests to
 * the run's replies.
 */
public final class IslandChannel {
  private sealed interface Down {}

  private record Commanded(IslandActor.Command command) implements Down {}

  private record Answered(long number, Replies.Answer answer) implements Down {}

  private sealed interface Up {}

  private record Reported(IslandActor.Report report) implements Up {}

  private record Asked(long number, Replies.Request request) implements Up {}

  /**
   * Answers come under the cache's lock. On two cores, Java's own pool starts a thread for each.
   */
  private static final Executor ANSWERING = Executors.newCachedThreadPool(Threads.named("answer"));

  private IslandChannel() {}

  /** The supervisor's end, which takes the island's commands. Stopping closes the channel. */
  public static Consumer<IslandActor.Command> open(
      UnaryOperator<Channel> site,
      Replies replies,
      Consumer<IslandActor.Report> reports,
      Runnable lost) {
    CompletableFuture<Channel> down = new CompletableFuture<>();
    down.complete(
        site.apply(
            Channel.of(
                bytes -> {
                  Up message = new StateReader(bytes).value(Up.class);
                  if (message instanceof Reported reported) {
                    reports.accept(reported.report);
                  } else if (message instanceof Asked asked) {
                    var unused =
                        replies
                            .ask(asked.request)
                            .thenAcceptBothAsync(
                                down,
                                (answer, channel) ->
                                    send(channel, Down.class, new Answered(asked.number, answer)),
                                ANSWERING);
                  }
                },
                lost)));
    return command -> {
      if (command instanceof IslandActor.Stop) {
        down.join().close();
      } else {
        send(down.join(), Down.class, new Commanded(command));
      }
    };
  }

  /**
   * The worker's end. {@code start} makes the island from its replies and the taker of its reports.
   */
  public static Channel host(
      Channel up,
      BiFunction<Replies, Consumer<IslandActor.Report>, Consumer<IslandActor.Command>> start) {
    RemoteReplies replies =
        new RemoteReplies((number, request) -> send(up, Up.class, new Asked(number, request)));
    Consumer<IslandActor.Command> island =
        start.apply(replies, report -> send(up, Up.class, new Reported(report)));
    return Channel.of(
        bytes -> {
          Down message = new StateReader(bytes).value(Down.class);
          if (message instanceof Commanded commanded) {
            island.accept(commanded.command);
          } else if (message instanceof Answered answered) {
            replies.answer(answered.number, answered.answer);
          }
        },
        () -> {
          island.accept(new IslandActor.Stop());
          replies.close();
        });
  }

  private static <T> void send(Channel channel, Class<T> type, T message) {
    channel.send(StateWriter.bytesOf(out -> out.value(type, message)));
  }
}
