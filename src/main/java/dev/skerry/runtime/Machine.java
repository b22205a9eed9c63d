package dev.skerry.runtime;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValue;
import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.platform.Text;
import dev.skerry.text.Names;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The settings of this machine, from {@code application.conf}. None of them changes a result. */
public record Machine(
    int threads, Duration progressEvery, Duration grace, Config cluster, Config akka) {
  private static final Key<Integer> THREADS = Key.integer("threads", 0, 4096, "0", "");

  public static Machine defaults() {
    return of(packaged());
  }

  /** The defaults, overridden by a file. Its limits hold for the whole process from now on. */
  public static Machine read(Path file) {
    try {
      Config given =
          ConfigFactory.parseString(
                  Text.read(file),
                  ConfigParseOptions.defaults().setOriginDescription(file.toString()))
              .resolve();
      Set<String> known =
          new TreeSet<>(packaged().entrySet().stream().map(Map.Entry::getKey).toList());
      known.removeIf(key -> key.contains(".akka."));
      for (Map.Entry<String, ConfigValue> entry : given.entrySet()) {
        if (!entry.getKey().matches("skerry(\\.cluster)?\\.akka\\..*")
            && !packaged().hasPath(entry.getKey())) {
          throw new BadInput(
              file
                  + ":"
                  + entry.getValue().origin().lineNumber()
                  + ": "
                  + entry.getKey()
                  + ": unknown key. "
                  + Names.suggest(entry.getKey(), known));
        }
      }
      Config all = given.withFallback(packaged());
      Limit.use(all.getConfig("skerry.limits"));
      return of(all);
    } catch (ConfigException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    } catch (IllegalArgumentException e) {
      throw new BadInput(file + ": skerry.threads: " + e.getMessage(), e);
    }
  }

  public Machine withThreads(int count) {
    if (count < 1 || count > 4096) {
      throw new BadInput("--threads " + count + " does not fit. Give a number from 1 to 4,096.");
    }
    return new Machine(count, progressEvery, grace, cluster, akka);
  }

  public Duration joinTimeout() {
    return cluster.getDuration("join-timeout");
  }

  /** After so long without a message, a worker and its coordinator give each other up. */
  public Duration silenceTimeout() {
    return cluster
        .getDuration("akka.cluster.failure-detector.acceptable-heartbeat-pause")
        .plus(cluster.getDuration("akka.cluster.split-brain-resolver.stable-after"));
  }

  private static Config packaged() {
    return ConfigFactory.parseResources(Machine.class, "/dev/skerry/application.conf");
  }

  private static Machine of(Config all) {
    Config own = all.getConfig("skerry");
    int threads = THREADS.parser().apply(own.getString("threads"));
    return new Machine(
        threads > 0 ? threads : Runtime.getRuntime().availableProcessors(),
        own.getDuration("progress-every"),
        own.getDuration("grace"),
        own.getConfig("cluster"),
        own.withOnlyPath("akka"));
  }
}
