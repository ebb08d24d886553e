package org.slotwise.web.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** From the one file that a chair has to a published program, in Chromium. */
class JourneyTest extends BrowserTestBase {
  @Test
  void fromAbstractsWithNoVotesToAProgramWithSessions() throws IOException {
    start(options());
    enter("");
    upload(
        "proposals.csv",
        Samples.topics(18).talks().stream()
            .map(
                talk ->
                    "%s,%s,\"%s\"\n"
                        .formatted(talk.title(), talk.speakers().get(0), talk.description()))
            .collect(joining("", "Title,Zorp,Abstract\n", "")));
    new Select(desk.find("select[aria-label=Zorp]")).selectByVisibleText("speakers");
    desk.awaitText("#reading .facts", "Speaker 0");
    desk.assertSound();
    desk.set("first-day", "2027-05-20");
    desk.type("room-count", "3");
    desk.press("Make a draft");

    desk.awaitText("#summary", "Talks placed");
    assertThat(desk.text("#summary")).contains("18 of 18").doesNotContain("voter", "Wishes");
    List<String> sessions = desk.texts(".column:has([data-talk]) .hours");
    assertThat(sessions)
        .hasSize(6)
        .allSatisfy(
            talks -> assertThat(Samples.TOPICS.stream().filter(talks::contains)).hasSize(1));
    assertThat(desk.count("[data-session] .untitled")).isZero();
    desk.assertSound();

    String first = desk.find("[data-session]").getDomAttribute("data-session");
    desk.click("[data-session]");
    desk.awaitText("#chosen-details", "3 talks");
    desk.type("title", "Our opening");
    desk.press("Rename");
    desk.awaitText("[data-session]", "Our opening");
    drag("[data-session]", ".session[data-target='session-3-1']");
    desk.awaitText(".session[data-target='session-3-1']", "Our opening");
    assertThat(placeOf(first)).isEqualTo("3-1");
    desk.click(card(first));
    desk.find("#places .preview .fit");
    desk.assertSound();

    desk.press("Publish");
    desk.press("Publish version 1");
    desk.awaitText("#versions", "Version 1");
    starAndSubscribe(first);
  }

  /** Voting was never opened, and the phone has no ballot. */
  private void starAndSubscribe(String talk) throws IOException {
    phone.open(server.attendeeLink());
    phone.awaitText("main", "Our opening");
    phone.assertSound();
    phone.find("#search").sendKeys("our opening");
    phone.click("#results [data-talk='" + talk + "'] .star");
    Patience.until(
        () ->
            String.valueOf(
                    phone.script(
                        "return Object.keys(localStorage).filter((key) => key.startsWith('stars'))"))
                .equals("[]"));
    phone.press("My itinerary");
    phone.awaitText("#way", talk);
    assertThat(phone.count(".entry")).isOne();
    phone.assertSound();
    String feed = URI.create(phone.find("#feed").getDomProperty("value")).getPath();
    assertThat(stranger().get(feed).findAll("SUMMARY:(.*)")).containsExactly(talk);
  }

  @Test
  void fromAFrabScheduleToARepair() throws IOException {
    start(options());
    enter("");
    upload("schedule.xml", Samples.schedule());
    desk.awaitText("h2", "a program with 7 talks");
    desk.press("Use these files");

    desk.awaitText("#notices", "The board breaks 1 rule");
    assertThat(desk.texts(".broken .title")).containsExactly("Barn owls", "Voles");
    assertThat(
            desk.find(card("1")).getRect().height / (double) desk.find(card("3")).getRect().height)
        .isCloseTo(5, within(0.5));
    desk.assertSound();
    desk.find("#find").sendKeys("owls");
    desk.awaitText("#match-count", "1 of 2");
    desk.press("Next");
    desk.awaitText("#days [aria-pressed=true]", "Fri 21 May");
    assertThat(desk.texts(".current .title")).containsExactly("Snowy owls");

    Map<String, String> before = organiser.places();
    desk.click("#repair.primary");
    desk.awaitText("#notices", "The repair changed 1 talk");
    assertThat(desk.count(".broken")).isZero();
    assertThat(
            organiser.places().entrySet().stream()
                .filter(place -> !before.entrySet().contains(place)))
        .hasSize(1);

    desk.click("#notices [data-shows]");
    desk.find(".shown .chosen");
    desk.press("Publish");
    desk.press("Publish version 1");
    desk.awaitText("#versions", "Version 1");
    assertThat(stranger().get("/program.xml").findAll("(<event )")).hasSize(7);
  }

  @Test
  void withFreeStartsATalkIsDraggedToAnyStep() throws IOException {
    start(options());
    enter("");
    upload("schedule.xml", Samples.schedule());
    desk.press("Use these files");
    desk.click(card("2"));
    desk.find(card("2") + ".chosen");
    assertThat(desk.count(".floating")).as("outlines over a talk that was only clicked").isZero();
    int tenMinutes = desk.find(card("3")).getRect().height + 2;
    new Actions(desk.driver())
        .clickAndHold(desk.find(card("2")))
        .moveByOffset(0, tenMinutes)
        .perform();
    desk.awaitText("#aim", "09:50, Hall");
    new Actions(desk.driver()).release().perform();
    desk.awaitText(card("2"), "09:50–10:20");
    assertThat(desk.count(".broken")).isZero();
    desk.press("5 min later");
    desk.awaitText(card("2"), "09:55–10:25");
    desk.press("Edit");
    desk.type("minutes", "20");
    desk.press("Save talk");
    desk.awaitText(card("2") + ".chosen", "09:55–10:15");
  }
}
