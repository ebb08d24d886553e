package org.slotwise.web.internal;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.interactions.Actions;

/** Shares two browsers among all tests, since starting one takes longer than most tests do. */
abstract class BrowserTestBase extends ServerTestBase {
  static Browser desk;
  static Browser phone;

  /** Not in a BeforeAll, where a missing browser would not be counted as skipped tests. */
  @BeforeEach
  void openBrowsers() {
    if (desk == null) {
      desk = closedAtExit(new Browser(Browser.DESKTOP));
      phone = closedAtExit(new Browser(Browser.PHONE));
    }
  }

  private static Browser closedAtExit(Browser browser) {
    Runtime.getRuntime().addShutdownHook(new Thread(browser::close));
    return browser;
  }

  /** Opens one of the organiser's pages. */
  void enter(String path) {
    desk.open(server.organiserLink());
    desk.open("/organiser" + path);
  }

  void upload(String name, String content) throws IOException {
    desk.find("[name=files]").sendKeys(Files.writeString(folder.resolve(name), content).toString());
  }

  static String card(String talk) {
    return ".place[data-talk='" + talk + "']";
  }

  static String placeOf(String talk) {
    return desk.find(card(talk)).getDomAttribute("data-target");
  }

  static void drag(String from, String to) {
    new Actions(desk.driver()).clickAndHold(desk.find(from)).moveByOffset(10, 0).perform();
    new Actions(desk.driver()).moveToElement(desk.find(to)).perform();
    desk.find("#aim .move");
    new Actions(desk.driver()).release().perform();
  }
}
