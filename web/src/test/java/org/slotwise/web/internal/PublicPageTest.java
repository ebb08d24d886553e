package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.slotwise.formats.Edition;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Timetable;

/** The attendees' page as a file, with no server behind it. */
class PublicPageTest {
  private static final String HEBREW = "ינשופים (Owls) בלילה!";
  private static final String ODD_ID = "b \"1\"/é";

  @TempDir Path folder;

  /** Two days, with the first talk under way. */
  private static Timetable timetable() {
    var noon = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
    var start = ZonedDateTime.now(noon).truncatedTo(ChronoUnit.MINUTES).minusMinutes(10);
    var conference =
        Conference.builder()
            .timeZone(noon)
            .rooms(2)
            .step(5)
            .slot(Slot.builder("1").times(start, start.plusHours(4)).build())
            .slot(
                Slot.builder("2").times(start.plusDays(1), start.plusDays(1).plusHours(4)).build())
            .talk(
                Talk.builder("a")
                    .title(HEBREW)
                    .minutes(30)
                    .track("Birds")
                    .heading("Night")
                    .description("Hoot; hoot,\n" + "🦉".repeat(40))
                    .build())
            .talk(Talk.builder(ODD_ID).title("Bats").minutes(90).speakers(List.of("Zoë")).build())
            .talk(
                Talk.builder("c")
                    .title("Larks")
                    .minutes(30)
                    .track("Birds")
                    .description("At dawn")
                    .build());
    return Timetable.of(
        conference.build(),
        Program.of(
            List.of(
                Placement.of("1", "1", "a").withStart(start),
                Placement.of("1", "2", ODD_ID).withStart(start.plusMinutes(25)),
                Placement.of("2", "1", "c").withStart(start.plusDays(1)))));
  }

  private static String written(Timetable timetable, OutputFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    ProgramWriter.write(timetable, Edition.first(), format, out);
    return out.toString(UTF_8);
  }

  @Test
  void anAttendeeFindsStarsAndKeepsTalks() throws IOException {
    var timetable = timetable();
    URI page =
        Files.writeString(folder.resolve("program.html"), written(timetable, OutputFormat.HTML))
            .toUri();
    try (var browser = new Browser(Browser.DESKTOP)) {
      browser.open(page);
      readTheTimetable(browser);
      filter(browser);
      star(browser, written(timetable, OutputFormat.ICALENDAR));

      browser.resize(Browser.PHONE);
      browser.open(URI.create(page + "?again#talk-c"));
      assertThat(browser.text("dialog[open]")).contains("Larks", "At dawn", "Room 1");
      browser.assertSound();
      browser.keys(Keys.ESCAPE);
      assertThat(browser.text("#program")).contains("Larks").doesNotContain("Bats");
      assertThat(browser.text("#stars")).isEqualTo("2");
      browser.press(browser.text(".days a"));
      browser.click(".fold");
      assertThat(browser.text("#program")).contains("Night", "Bats").doesNotContain(HEBREW);
      browser.assertSound();
    }
  }

  private static void readTheTimetable(Browser browser) throws IOException {
    var owls = browser.find("#talk-a").getRect();
    var bats = browser.find("#day-1 .talk:not(#talk-a)").getRect();
    assertThat((double) bats.height / owls.height).isCloseTo(3, within(0.1));
    assertThat((double) (bats.y - owls.y) / owls.height).isCloseTo(25 / 30.0, within(0.05));
    assertThat(bats.x).isGreaterThan(owls.x + owls.width);
    assertThat(browser.find("#talk-a .title").getCssValue("direction")).isEqualTo("rtl");
    assertThat(browser.count(".live")).isEqualTo(1);
    browser.assertSound();
  }

  private static void filter(Browser browser) {
    browser.find("#search").sendKeys("zoe");
    assertThat(found(browser)).containsExactly("Bats");
    browser.click("#clear");
    browser.click("#track option[value=Birds]");
    assertThat(found(browser)).containsExactly(HEBREW, "Larks");
    browser.click("#now");
    assertThat(found(browser)).containsExactly(HEBREW);
    browser.click("#clear");
    browser.click("#room option:last-child");
    assertThat(found(browser)).containsExactly("Bats");
    browser.click("#results .title a");
    assertThat(browser.driver().getCurrentUrl()).endsWith("#talk-b+%221%22%2F%C3%A9");
  }

  private static void star(Browser browser, String calendar) throws IOException {
    browser.click("dialog .star");
    browser.press("Close");
    browser.click("#clear");
    browser.click("#talk-a .star");
    browser.click("#mine");
    assertThat(found(browser)).containsExactly(HEBREW, "Bats");
    assertThat(browser.text("#results .clash")).isEqualTo("Clashes with Bats");
    browser.assertSound();

    browser
        .driver()
        .executeScript(
            "URL.createObjectURL = (file) => { window.file = file; return '#'; }; HTMLAnchorElement.prototype.click = () => {}");
    browser.click("#calendar");
    // Selenium would turn the line ends into line feeds.
    Object encoded =
        browser
            .driver()
            .executeAsyncScript("window.file.text().then(encodeURIComponent).then(arguments[0])");
    String own = URLDecoder.decode(String.valueOf(encoded), UTF_8);
    assertThat(own.lines()).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    assertThat(calendar.replace("\r\n ", "").lines())
        .containsAll(own.replace("\r\n ", "").lines().toList());
    assertThat(own).contains("SUMMARY:Bats").doesNotContain("Larks");
  }

  private static List<String> found(Browser browser) {
    return browser.driver().findElements(By.cssSelector("#results .title")).stream()
        .map(WebElement::getText)
        .toList();
  }
}
