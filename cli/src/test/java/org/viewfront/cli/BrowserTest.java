package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.viewfront.core.CheckResult;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.report.Report;

/** The web page in a real browser. */
class BrowserTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("viewfront.root"), "examples");
  private static final String MARKUP = "<img src=x onerror=alert(1)>\"'{{id}}&amp;";

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void theConsoleIsEmpty() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private static void open(String html) throws IOException {
    browser.get(
        Files.writeString(Files.createTempFile(folder, "report", ".html"), html)
            .toUri()
            .toString());
  }

  private static void run(String command, Path input, String... flags) throws IOException {
    Path page = folder.resolve("page.html");
    Run.of(Stream.concat(Stream.of(command, input, "--html", page), Stream.of(flags)).toArray());
    open(Files.readString(page));
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static void press(Keys key) {
    new Actions(browser).sendKeys(key).perform();
  }

  @Test
  void steppingMovesTheGraphTheSourceAndTheViews() throws IOException {
    run("check", EXAMPLES.resolve("mp-relaxed.vf"));
    assertThat(one("h1").getText()).isEqualTo("violated under rar");
    assertThat(one(".why").getText()).startsWith("t2 saw t1's store to f on line 9");
    assertThat(one("output").getText()).startsWith("Step 3 of 3: t2 reads f = 1");
    assertThat(texts(".observable tr + tr td")).containsExactly("5", "0 5", "1", "0 1");
    assertThat(texts(".lost")).containsExactly("0");

    press(Keys.ARROW_LEFT);
    assertThat(one(".source .current").getText()).contains("f.store(1, relaxed)");
    assertThat(texts(".node.future")).singleElement().asString().contains("read f = 1");

    one("[data-go=first]").click();
    press(Keys.ARROW_LEFT);
    assertThat(texts(".observable tr + tr td")).containsOnly("0");
    assertThat(texts(".source .current")).isEmpty();

    one("[data-go=next]").click();
    assertThat(one(".node.current").getText()).contains("write d = 5");
  }

  @Test
  void eachOrderThatStaysHasItsOwnCounterexample() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("strong.vf"),
            Files.readString(EXAMPLES.resolve("mp.vf")).replace("5, relaxed", "5, release"));
    run("advise", file);
    assertThat(one(".added").getText()).contains("d.store(5, relaxed)");
    assertThat(texts(".fold > summary")).hasSize(2);
    one(".fold + .fold > summary").click();
    press(Keys.ARROW_LEFT);
    assertThat(one(".fold + .fold output").getText()).startsWith("Step 2 of 3");
    assertThat(one(".fold output").getDomProperty("textContent")).startsWith("Step 3 of 3");
  }

  @Test
  void withoutScriptsItShowsTheWholeRun() throws IOException {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      run("check", EXAMPLES.resolve("mp-relaxed.vf"));
      assertThat(one(".controls").isDisplayed()).isFalse();
      assertThat(one(".canvas").getText()).contains("write d = 5", "read f = 1");
      assertThat(texts(".observable tr + tr td")).containsExactly("5", "0 5", "1", "1");
    } finally {
      browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  @Test
  void markupInAProgramOrItsNameStaysText() throws IOException {
    String comment = "// </li></ol></script>" + MARKUP;
    Path file = folder.resolve(MARKUP + ".vf");
    Files.writeString(
        file, comment + "\nthread t { b = 1; img = 2; r = b<img; } ensure e: t.r == 0;");
    run("check", file);
    assertThat(one("header").getText()).contains(MARKUP + ".vf");
    assertThat(one(".source li").getText()).isEqualTo(comment);
    assertThat(browser.getTitle()).contains(MARKUP);
    assertThat(texts("img")).isEmpty();
  }

  @Test
  void markupInLabelsStaysText() throws IOException {
    Trace trace =
        new Trace(
            List.of(new Step.OfEvent(MARKUP, Map.of(MARKUP, MARKUP))), Map.of(MARKUP, MARKUP));
    CheckResult check =
        new CheckResult(
            "prob",
            List.of(PropertyResult.violated(MARKUP, trace)),
            List.of(),
            List.of(),
            1,
            Duration.ZERO);
    Obligation obligation =
        new Obligation(MARKUP, MARKUP, MARKUP, Status.REFUTED, Map.of(MARKUP, MARKUP), "");
    open(proof(List.of(obligation)).machine(MARKUP).check(check).build().html());
    for (String selector :
        List.of("h1", "h2", ".properties", ".steps", ".state", ".obligations td + td", "dd")) {
      assertThat(one(selector).getText()).as(selector).contains(MARKUP);
    }
    assertThat(texts("img, .player")).isEmpty();
  }

  private static Report.Builder proof(List<Obligation> obligations) {
    return Report.about("project.zip", "refine")
        .refinement(
            new RefinementResult(
                Project.of("p"), obligations, List.of(), List.of(), Duration.ZERO));
  }

  @Test
  void twoThousandObligationsCanBeFiltered() throws IOException {
    open(
        proof(
                IntStream.range(0, 2000)
                    .mapToObj(
                        i ->
                            new Obligation(
                                "m" + i % 7,
                                "event" + i + "/inv/INV",
                                "∀x·x ∈ dom(val) ⇒ val(x) ≤ " + i,
                                i == 1999 ? Status.REFUTED : Status.PROVED,
                                i == 1999 ? Map.of("x", "3") : Map.of(),
                                ""))
                    .toList())
            .build()
            .html());
    assertThat(one("tbody tr").getText()).contains("refuted", "event1999/inv/INV");
    one("[type=search]").sendKeys("EVENT199");
    assertThat(one("output").getText()).isEqualTo("11 of 2000 shown");
    one("[value=proved]").click();
    assertThat(texts("tbody tr:not([hidden])")).singleElement().asString().contains("event1999");
  }

  @Test
  void aLargeRunScrollsInItsPaneOnANarrowScreen() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 400, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    try {
      open(relay(20, 200).html());
      assertThat(one("output").getText()).startsWith("Step 200 of 200");
      assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
      assertThat(
              (Number) browser.executeScript("return document.querySelector('.canvas').scrollTop"))
          .matches(top -> top.intValue() > 5000);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Threads that take turns to add to a counter. */
  private static Report relay(int threads, int length) {
    List<Step> steps = new ArrayList<>();
    List<ExecutionGraph.Event> events = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      steps.add(new Step.OfThread("w[" + i % threads + "]", 1, "x.fetch_add(1, relaxed)", ""));
      ExecutionGraph.Access add =
          new ExecutionGraph.Access(ExecutionGraph.Kind.UPDATE, "x", "relaxed", i, i + 1L);
      int previous = i < threads ? ExecutionGraph.NONE : i - threads;
      events.add(
          new ExecutionGraph.Event(
              add, previous, i - 1, i + 1, List.of(), List.of(), Map.of("x", i)));
    }
    ExecutionGraph graph =
        new ExecutionGraph(Map.of("x", 0L), events, false, List.of(), Optional.empty());
    PropertyResult broken =
        PropertyResult.violated("few", new Trace(steps, Map.of(), Optional.of(graph)));
    return Report.about("relay.vf", "check")
        .source("x.fetch_add(1, relaxed);")
        .check(
            new CheckResult("native", List.of(broken), List.of(), List.of(), length, Duration.ZERO))
        .build();
  }
}
