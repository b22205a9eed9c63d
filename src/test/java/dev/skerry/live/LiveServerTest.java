package dev.skerry.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.results.Busy;
import dev.skerry.results.Sample;
import dev.skerry.scenario.Scenario;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class LiveServerTest {
  private final EventBus bus = new EventBus();
  private final LiveServer server = new LiveServer(bus, 0);
  private final int port = URI.create(server.address()).getPort();

  @AfterEach
  void close() {
    bus.end("done", Path.of("out"));
    server.close();
  }

  private Socket request(String line, String host) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket
        .getOutputStream()
        .write((line + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
    return socket;
  }

  private static Stream<String> lines(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).lines();
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, localhost:9, 200",
    "GET /live.js, 127.0.0.1, 200",
    "GET /, localhost.example.test, 403",
    "GET /events, example.test, 403",
    "POST /events, localhost, 405",
    "GET /../application.conf, localhost, 404"
  })
  void itServesOnlyItsOwnPagesUnderItsOwnName(String line, String host, String status)
      throws IOException {
    try (Socket socket = request(line, host)) {
      assertThat(lines(socket).findFirst().orElseThrow()).contains(status);
    }
  }

  @Test
  void aBusyPortIsRefusedByName() {
    assertThatThrownBy(() -> new LiveServer(bus, port))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("port " + port + " is busy");
  }

  @Test
  void aStalledViewerHoldsNobodyUpAndALateOneGetsOnlyTheCurrentState() throws Exception {
    String large = "x".repeat(20_000_000);
    bus.publish("large", json -> json.put("text", large));
    try (Socket stalled = request("GET /events", "localhost")) {
      // The first event has begun to arrive, and is far too large for any buffer.
      assertThat(stalled.getInputStream().readNBytes(1000)).hasSize(1000);
      Scenario scenario =
          Fixtures.draft("problem = zdt1, stop.evaluations = 20000, metrics.every = 50").resolve();
      Fixtures.ENGINE.start(scenario, new RunFeed(bus, scenario)).await();
      assertThat(bus.after(0, Duration.ZERO).events())
          .extracting(EventBus.Event::kind)
          .containsExactly("large", "start", "sample", "view");
      try (Socket late = request("GET /events", "localhost")) {
        assertThat(
                lines(late)
                    .filter(line -> line.contains("\"event\":\"sample\""))
                    .findFirst()
                    .orElseThrow())
            .contains("\"evaluations\":20000");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"zdt1, 1, false", "zdt1, 2, true", "rastrigin, 1, false", "rastrigin, 2, true"})
  void trafficIsDrawnOnlyWhereThereAreLinks(String problem, int islands, boolean drawn)
      throws InterruptedException {
    Scenario scenario =
        Fixtures.draft(
                "problem = %s, islands = [{ algorithm = nsga2, count = %d }], stop.evaluations = 4000"
                    .formatted(problem, islands))
            .resolve();
    Fixtures.ENGINE.start(scenario, new RunFeed(bus, scenario)).await();
    assertThat(bus.after(0, Duration.ZERO).events())
        .filteredOn(event -> event.kind().equals("view"))
        .singleElement()
        .matches(view -> view.line().contains("Traffic") == drawn);
  }

  @Test
  void fiftyThousandPointsAreSampled() throws InterruptedException {
    Scenario scenario = Fixtures.draft("problem = zdt1, islands = [nsga2]").resolve();
    List<Solution> front = Fixtures.solutions(Simplex.lattice(2, 49_999));
    new RunFeed(bus, scenario)
        .sampled(
            new Sample(
                1,
                1,
                front,
                new Scores(Hypervolume.exactly(1), Map.of()),
                List.of(),
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                TrafficCount.NONE,
                new TreeMap<>(),
                List.of(new Sample.IslandState(1, 1, 0, 0, Double.NaN)),
                new Busy(1, List.of(1.0))));
    List<EventBus.Event> events = bus.after(0, Duration.ZERO).events();
    JsonNode sample = new JsonMapper().readTree(events.get(1).line());
    assertThat(List.of(sample.get("points").asInt(), sample.get("front").size()))
        .containsExactly(50_000, 2000);
    assertThat(events.get(2).line()).hasSizeLessThan(300_000);
  }
}
