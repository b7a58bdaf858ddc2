package org.viewfront.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/**
 * Starts the installed Chromium. Without one, tests are skipped unless viewfront.browser is set.
 */
final class Browser {
  private Browser() {}

  static ChromeDriver start() {
    Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("chromedriver");
    assumeTrue(
        Boolean.getBoolean("viewfront.browser") || (browser.isPresent() && driver.isPresent()),
        "Chromium and chromedriver are not on the PATH");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.orElseThrow(() -> new AssertionError("no chromium on the PATH")));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1280,1000");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(
                driver.orElseThrow(() -> new AssertionError("no chromedriver on the PATH")))
            .build(),
        options);
  }

  private static Optional<File> find(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
