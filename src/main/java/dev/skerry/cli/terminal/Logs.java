package dev.skerry.cli.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import dev.skerry.platform.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Points Logback at the terminal, a job's log file and the live page. This is done in code, so that
 * the jar forces no logging set-up on a program that uses it as a library.
 */
public final class Logs implements AutoCloseable {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
  private final Consumer<String> terminal;
  private @Nullable PrintWriter file;

  /** The terminal gets warnings. Errors are left to the command, which prints them once. */
  Logs(Consumer<String> terminal, Consumer<String> page) {
    this.terminal = terminal;
    context.reset();
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
    context.getLogger("akka").setLevel(Level.WARN);
    attach(terminal, event -> Level.WARN.equals(event.getLevel()));
    attach(page, event -> true);
  }

  /** For runs whose warnings are no concern of the user's. */
  public static Logs silent() {
    return new Logs(line -> {}, line -> {});
  }

  /** Shows progress lines too, and what a model prints if that is wanted. */
  void showProgress(boolean withModel) {
    attach(
        terminal,
        event ->
            Level.INFO.equals(event.getLevel())
                && (withModel || event.getLoggerName().equals("skerry")));
  }

  /** A resumed job adds to its log. */
  void keepIn(Path logFile) {
    try {
      file =
          new PrintWriter(
              Files.newBufferedWriter(
                  logFile, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
              true);
    } catch (IOException e) {
      throw Disk.cannotWrite(logFile, e);
    }
    attach(file::println, event -> true);
  }

  @Override
  public void close() {
    context.getLogger(Logger.ROOT_LOGGER_NAME).detachAndStopAllAppenders();
    Optional.ofNullable(file).ifPresent(PrintWriter::close);
  }

  private void attach(Consumer<String> sink, Predicate<ILoggingEvent> wanted) {
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            if (wanted.test(event)) {
              sink.accept(line(event));
            }
          }
        };
    appender.setContext(context);
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
  }

  private static String line(ILoggingEvent event) {
    String label =
        Level.WARN.equals(event.getLevel())
            ? "warning: "
            : Level.ERROR.equals(event.getLevel()) ? "error: " : "";
    IThrowableProxy cause = event.getThrowableProxy();
    return CLOCK.format(event.getInstant())
        + " "
        + label
        + event.getFormattedMessage()
        + (cause == null ? "" : "\n" + ThrowableProxyUtil.asString(cause));
  }
}
