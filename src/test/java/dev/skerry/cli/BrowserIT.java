package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.platform.Disk;
import dev.skerry.results.format.ResultReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The pages in real Chromium. */
class BrowserIT {
  private static final String NAME = "<b>x</b>";
  private static final String SCENARIO =
      """
      problem {
        name = "</script><b>x</b>"
        variables = [{ name = t, count = 3, min = 0, max = 1 }, { name = "<b>x</b>c", choices = ["<b>x</b>", "</script>"] }]
        objectives = [{ name = "<b>x</b>", minimize = t1 }, { name = g, maximize = "-t2" }, { name = h, minimize = "2 - t1 - t2^2 + t3" }]
      }
      islands = [{ name = "<b>x</b>", algorithm = nsga2, count = 2 }, dmoea]
      stop.evaluations = 6000
      study { seeds = 2, vary { migration.size = [1, 5], islands = [[{ name = "<b>x</b>", algorithm = nsga2, count = 2 }], [dmoea, de]] } }
      """;

  /** Counts the figure's own dots in the dragged box, or its lines if that is on the first axis. */
  private static final String MARKS_IN_BOX =
      """
      [...document.querySelectorAll('#front [data-scales] > :is(circle, polyline):not(.knee)')].filter(mark => {
        const box = document.querySelector('#front .brush').getBBox();
        const [a, b] = mark.points ?? Array(2).fill({ x: mark.cx.baseVal.value, y: mark.cy.baseVal.value });
        const leaving = a.x === b.x ? a.y : a.y + (b.y - a.y) * (box.x + box.width - a.x) / (b.x - a.x);
        return a.x >= box.x && a.x <= box.x + box.width
          && Math.max(a.y, leaving) >= box.y && Math.min(a.y, leaving) <= box.y + box.height;
      }).length
      """;

  @TempDir Path folder;
  private ChromeDriver browser;

  private static Optional<File> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeEach
  void open() throws IOException {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    assumeTrue(
        Boolean.getBoolean("skerry.requireBrowser") || (chromium.isPresent() && driver.isPresent()),
        "needs chromium and chromedriver");
    var options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1000");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
            options);
    // A guard against hangs: looking for an element waits until it is there.
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(2));
    Files.writeString(folder.resolve("s.conf"), SCENARIO);
  }

  @AfterEach
  void close() {
    Optional.ofNullable(browser).ifPresent(open -> open.quit());
  }

  private WebElement find(String path) {
    return browser.findElement(By.xpath(path));
  }

  private String script(String expression) {
    return String.valueOf(browser.executeScript("return " + expression));
  }

  private void assertClean() {
    assertThat(script("document.body.textContent")).contains(NAME);
    assertThat(script("document.querySelectorAll('b').length")).isEqualTo("0");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'run s.conf --set stop.evaluations=1e12 --set metrics.every=5000', Hypervolume",
    "'study s.conf --set study.seeds=9000', Standings"
  })
  @Tag("slow")
  void theLivePageFollowsTheJobToItsEnd(String job, String heading) throws Exception {
    try (Jar jar = new Jar(folder, job + " --watch --threads 1")) {
      browser.get(jar.await("watch at ").replaceFirst(".* ", ""));
      find("//h3[starts-with(., '" + heading + "')]");
      String cells =
          "//figure[last()]//tbody/tr[1]/td[" + (heading.equals("Standings") ? 3 : 2) + "]";
      find(
          cells
              + "[. != '"
              + script("document.evaluate(\"string(" + cells + ")\", document).stringValue")
              + "']");
      find("//td[contains(., '" + NAME + "')]");
      jar.signal("TERM");
      find("//p[@id = 'notice'][starts-with(., 'Ended: interrupted')]");
      jar.finish(143);
      assertClean();
    }
  }

  @Test
  @Tag("slow")
  void aRunsReportSortsFiltersAndTurns() {
    skerry("run", folder.resolve("s.conf"), "--out", folder.resolve("out")).succeeds();
    browser.get(folder.resolve("out/report.html").toUri().toString());
    String mark = "document.querySelector('.cube circle').getAttribute('cx')";
    String before = script(mark);
    script("document.querySelectorAll('.cube').forEach(cube => cube.scrollIntoView())");
    new Actions(browser).dragAndDropBy(find("//figure[@id = 'front']"), 60, 0).perform();
    assertThat(script(mark)).isNotEqualTo(before);

    find("//input[@aria-label = 'Filter h']").sendKeys("<1");
    find("//th/button[. = 'h']").click();
    find("//th/button[. = 'h']").click();
    double highest =
        ResultReader.lines(folder.resolve("out/front.csv")).stream()
            .mapToDouble(row -> row.number("h"))
            .filter(h -> h < 1)
            .max()
            .orElseThrow();
    assertThat(
            Double.parseDouble(
                find("//div[@id = 'solutions']//tbody/tr[1]/td[3]").getDomAttribute("title")))
        .isEqualTo(highest);
    assertClean();
  }

  private int count(String selector) {
    return Integer.parseInt(script("document.querySelectorAll('" + selector + "').length"));
  }

  /** How many designs the plot, the axes and the table all show as kept. */
  private int kept() {
    int rows = count("#solutions tbody tr");
    assertThat(List.of(count("#front .kept"), count("#axes .kept"))).containsOnly(rows);
    return rows;
  }

  private Actions pointAt(String selector, int right, int down) {
    WebElement element = browser.findElement(By.cssSelector(selector));
    browser.executeScript("arguments[0].scrollIntoView({ block: 'center' })", element);
    return new Actions(browser).moveToElement(element, right, down);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  @Tag("slow")
  void thePlotTheAxesAndTheTableSelectTogether(int objectives) throws IOException {
    // The front is the 21 values of t, and the least sum of t and (1 - t)^2 is at 0.5.
    Files.writeString(
        folder.resolve("s.conf"),
        """
      problem {
        variables = [{ name = t, min = 0, max = 1, step = 0.05 }, { name = "=c", choices = ["<b>x</b>,"] }]
        objectives = [{ name = f, minimize = t }, { name = g, maximize = "-(1 - t)^2" }, %s]
      }
      stop.evaluations = 1500
      """
            .formatted(
                IntStream.range(2, objectives)
                    .mapToObj(j -> "{ name = h" + j + ", minimize = 1 }")
                    .collect(Collectors.joining(", "))));
    skerry("run", folder.resolve("s.conf"), "--out", folder.resolve("out")).succeeds();
    browser.get(folder.resolve("out/report.html").toUri().toString());
    String copied = "document.querySelector('#chosen textarea').value";
    assertThat(script(copied)).startsWith("t,'=c,f,g").contains("\n0.5,\"<b>x</b>,\",0.5,-0.25,");
    assertThat(List.of(count("#front .knee"), count("#axes .knee"), count("tr.knee.chosen")))
        .containsOnly(1);

    find("//input[@aria-label = 'Filter t']").sendKeys("0.2..0.8");
    assertThat(kept()).isEqualTo(13);
    pointAt("#axes line[data-column=t]", 0, 4)
        .clickAndHold()
        .moveByOffset(0, 100)
        .release()
        .perform();
    assertThat(kept()).isEqualTo(6);
    pointAt("#solutions tbody tr:nth-child(3) td", 0, 0).click().perform();
    assertThat(script(copied)).contains("\n0.3,");
    Files.writeString(folder.resolve("chosen.csv"), script(copied));
    skerry("evaluate", folder.resolve("s.conf"), folder.resolve("chosen.csv")).succeeds();

    pointAt("#chosen button:last-child", 0, 0).click().perform();
    assertThat(count("#solutions tbody tr")).isEqualTo(21);
    pointAt("#front .knee", 0, 0).click().perform();
    assertThat(count("tr.knee.chosen")).isEqualTo(1);
    pointAt("#front .knee", -40, -40)
        .keyDown(Keys.SHIFT)
        .clickAndHold()
        .moveByOffset(80, 80)
        .release()
        .keyUp(Keys.SHIFT)
        .perform();
    assertThat(kept()).isGreaterThan(1).isEqualTo(Integer.parseInt(script(MARKS_IN_BOX)));
    assertThat(count("tr.knee")).isEqualTo(1);
    assertClean();
  }

  @Test
  @Tag("slow")
  void aStudysReportStartsWithItsVerdictsAndEveryFigureIsAFileOfItsOwn() throws Exception {
    Path out = folder.resolve("out");
    skerry("study", folder.resolve("s.conf"), "--out", out).succeeds();
    String page = Files.readString(out.resolve("report.html"));
    Disk.discard(out.resolve("figures"));
    skerry("report", out).succeeds();
    assertThat(out.resolve("report.html")).content(UTF_8).isEqualTo(page);
    browser.get(out.resolve("report.html").toUri().toString());
    assertThat(find("//h2").getText()).isEqualTo("Verdicts");
    assertClean();
    for (String figure : List.of("box", "effects", "convergence", "heat-map")) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(out.resolve("figures/" + figure + ".svg").toFile())
                  .getDocumentElement()
                  .getTextContent())
          .contains(NAME);
    }
  }
}
