package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium with its own cookies. It never downloads a browser or a driver. */
final class Browser implements AutoCloseable {
  static final Dimension PHONE = new Dimension(390, 844);
  static final Dimension DESKTOP = new Dimension(1440, 900);

  private static final boolean IN_CI = "true".equals(System.getenv("CI"));
  private static final Path AXE = Path.of("../node_modules/axe-core/axe.min.js");

  private static final String AXE_RUN =
      """
      const done = arguments[0];
      axe.run({ resultTypes: ["violations"], preload: false }).then(
        (found) => done(found.violations
          .filter((fault) => ["serious", "critical"].includes(fault.impact))
          .map((fault) => `${fault.id}: ${fault.nodes[0].html} ${fault.nodes[0].failureSummary}`)),
        (error) => done([String(error)]));
      """;

  /** Held here, or the level would be forgotten. Selenium warns of a feature that we do not use. */
  private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

  static {
    DEVTOOLS.setLevel(Level.SEVERE);
  }

  private final ChromeDriver driver;

  Browser(Dimension size) {
    Optional<File> chromium =
        find("SLOTWISE_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = find("SLOTWISE_CHROMEDRIVER", "chromedriver", "chromedriver.exe");
    if (!IN_CI) {
      assumeTrue(
          chromium.isPresent() && chromedriver.isPresent(),
          "No chromium and chromedriver on the PATH");
    }
    assertThat(chromium).as("chromium, which CI must have").isPresent();
    assertThat(chromedriver).as("chromedriver, which CI must have").isPresent();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options().setBinary(chromium.orElseThrow()));
    driver.executeCdpCommand("Browser.setDownloadBehavior", Map.of("behavior", "deny"));
    driver.manage().timeouts().scriptTimeout(Patience.LIMIT);
    resize(size);
  }

  private static ChromeOptions options() {
    ChromeOptions options = new ChromeOptions();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--hide-scrollbars",
        "--disable-quic",
        "--no-first-run",
        "--no-proxy-server",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    return options;
  }

  private static Optional<File> find(String variable, String... names) {
    Stream<File> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
    String given = System.getenv(variable);
    return (given == null ? onPath : Stream.of(new File(given)))
        .filter(File::canExecute)
        .findFirst();
  }

  void resize(Dimension size) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", size.width, "height", size.height, "deviceScaleFactor", 1, "mobile", false));
  }

  ChromeDriver driver() {
    return driver;
  }

  void open(URI link) {
    driver.get(link.toString());
  }

  void open(String path) {
    open(URI.create(driver.getCurrentUrl()).resolve(path));
  }

  /** Waits for the element. */
  WebElement find(String selector) {
    Patience.until(() -> count(selector) > 0);
    return driver.findElement(By.cssSelector(selector));
  }

  long count(String selector) {
    return (Long)
        driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }

  /** The visible text of the first match, read in one step so that a redraw cannot come between. */
  String text(String selector) {
    return String.valueOf(
        driver.executeScript("return document.querySelector(arguments[0])?.innerText", selector));
  }

  void awaitText(String selector, String expected) {
    try {
      Patience.until(() -> text(selector).contains(expected));
    } catch (TimeoutException e) {
      throw new AssertionError(
          "No \"%s\" in %s of:\n%s".formatted(expected, selector, text("body")), e);
    }
  }

  void click(String selector) {
    centred(find(selector)).click();
  }

  void press(String label) {
    By named =
        By.xpath(
            "//*[self::button or self::a or self::summary][normalize-space()='" + label + "']");
    Patience.until(() -> !driver.findElements(named).isEmpty());
    // A dialog comes last in the page, and covers whatever else has the label.
    List<WebElement> found = driver.findElements(named);
    centred(found.get(count("dialog[open]") > 0 ? found.size() - 1 : 0)).click();
  }

  /** Keeps it from under the bars at the top and bottom. */
  private WebElement centred(WebElement element) {
    driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", element);
    return element;
  }

  void type(String name, String text) {
    WebElement field = find("[name=" + name + "]");
    field.clear();
    field.sendKeys(text);
  }

  void keys(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void setOffline(boolean offline) {
    driver.executeCdpCommand("Network.enable", Map.of());
    driver.executeCdpCommand(
        "Network.setBlockedURLs", Map.of("urls", offline ? List.of("*") : List.of()));
  }

  /**
   * The page has no serious fault under axe-core, fits its width, and has logged no script error.
   */
  void assertSound() throws IOException {
    assumeTrue(IN_CI || Files.exists(AXE), "No axe-core: run npm ci --ignore-scripts");
    driver.executeScript(Files.readString(AXE));
    String page = driver.getCurrentUrl();
    assertThat((List<?>) driver.executeAsyncScript(AXE_RUN)).as("axe-core on %s", page).isEmpty();
    assertThat(
            (Long) driver.executeScript("return document.documentElement.scrollWidth - innerWidth"))
        .as("sideways scroll on %s", page)
        .isNotPositive();
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .extracting(LogEntry::getMessage)
        .allMatch(
            message -> message.contains("Failed to load resource"), "no script or policy error");
  }

  @Override
  public void close() {
    driver.quit();
  }

  /** The texts of the matches that can be seen. */
  List<String> texts(String selector) {
    return ((List<?>)
            script(
                "return [...document.querySelectorAll(arguments[0])].filter((e) => e.checkVisibility()).map((e) => e.textContent)",
                selector))
        .stream().map(String::valueOf).toList();
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** Sets a field that would be typed differently in each locale, such as a date. */
  void set(String name, String value) {
    script("arguments[0].value = arguments[1]", find("[name=" + name + "]"), value);
  }

  void emulateMedia(String media) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
  }
}
