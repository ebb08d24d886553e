package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.slotwise.formats.ConferenceWriter;

class BrowserTest extends BrowserTestBase {
  private static void tap(String talk, int score) {
    phone.click("[data-talk=" + talk + "] [data-gives='" + score + "']");
  }

  @Test
  void fromAnUploadToAnItinerary() throws IOException {
    start(options());
    upload();
    vote();
    solve();
    drag();
    pinAndSolveAgain();
    publish();

    phone.open(server.attendeeLink());
    phone.awaitText(".site", "See you there");
    assertThat(phone.count(".talk")).isEqualTo(6);
    phone.assertSound();
    // With a third choice and only two slots, one must give way.
    phone.open("/vote");
    tap("b", 2);
    phone.awaitText("#save-state", "All saved");
    phone.press("My itinerary");
    phone.awaitText("h1", "My itinerary");
    assertThat(phone.text("#way")).contains("Barn owls", "Snowy owls").doesNotContain("Voles");
    assertThat(phone.text("main")).contains("Voles", "Clashes with your itinerary");
    phone.press("Add to your calendar");
    phone.assertSound();
    String feed = URI.create(phone.find("#feed").getDomProperty("value")).getPath();
    assertThat(stranger().get(feed).text()).contains("Barn owls").doesNotContain("Voles");
  }

  private void upload() throws IOException {
    Path workbook = folder.resolve("owls.xlsx");
    ConferenceWriter.write(Samples.owls(), workbook);
    desk.open(server.organiserLink());
    desk.assertSound();
    desk.press("Files");
    desk.find("[name=files]").sendKeys(workbook.toString());
    desk.press("Options, for when a message asks for one");
    desk.assertSound();
    desk.press("Read the files");
    desk.awaitText("h2", "Found 6 talks, 3 rooms, 2 slots, 3 uploaded ballots");
    desk.assertSound();
    desk.press("Use these files");
    desk.awaitText("#toast", "Took in 6 talks");
    desk.click("[name=for][value=voters]");
    desk.press("Save details");
    desk.awaitText("#toast", "Details saved");
    phone.open(server.attendeeLink());
    phone.awaitText("h1", "Voting has not begun");
    desk.press("Voting");
    desk.press("Open voting");
    desk.awaitText("#toast", "Voting is open");
  }

  private void vote() throws IOException {
    phone.open(server.attendeeLink());
    phone.type("search", "GHOSTS");
    assertThat(phone.count(".talk:not([hidden])")).isEqualTo(1);
    tap("a", 2);
    phone.find("[name=search]").sendKeys(Keys.BACK_SPACE.toString().repeat(6));
    new Select(phone.find("[name=track]")).selectByVisibleText("Prey");
    assertThat(phone.count(".talk:not([hidden])")).isEqualTo(2);
    tap("c", 1);
    phone.awaitText("#save-state", "All saved");
    phone.open("/vote");
    assertThat(phone.text(".tally")).isEqualTo("1 must see · 1 interested");
    assertThat(phone.text("[data-talk=f] h2")).isEqualTo(Samples.AWKWARD_TITLE);
    phone.assertSound();
  }

  private void solve() throws IOException {
    desk.press("Board");
    desk.click("#solve");
    desk.awaitText("#summary", "Proven optimal");
    assertThat(desk.text("#value")).isEqualTo("13");
    desk.assertSound();
  }

  /** Swapping c with d sets it against a, and d against b. */
  private void drag() throws IOException {
    String target = placeOf("d");
    new Actions(desk.driver())
        .clickAndHold(desk.find(card("c")))
        .moveToElement(desk.find(card("d")))
        .perform();
    desk.awaitText(card("d") + " .change", "−4");
    assertThat(desk.count("#places .preview")).isEqualTo(5);
    assertThat(desk.text(card("a") + " .breaks")).contains("Speaker 1");
    desk.assertSound();
    new Actions(desk.driver()).release().perform();
    desk.awaitText("#toast", "Moved");
    assertThat(desk.text("#value")).isEqualTo("9");
    assertThat(placeOf("c")).isEqualTo(target);
  }

  private void pinAndSolveAgain() {
    desk.click("#pin");
    desk.find(card("c") + "[data-pinned]");
    String pinned = placeOf("c");
    desk.awaitText("#solve", "Solve around 1 pin");
    desk.click("#solve");
    desk.awaitText("#value", "13");
    assertThat(placeOf("c")).isEqualTo(pinned);
  }

  private void publish() throws IOException {
    desk.press("Publish");
    desk.type("note", "See you there");
    desk.press("Publish version 1");
    desk.awaitText("#versions", "See you there");
    desk.assertSound();
  }

  @Test
  void aFailedSaveIsShownAndRetriedAndARefusedOneIsTakenBack() throws IOException {
    start(Samples.owls());
    phone.open(server.attendeeLink());
    Client sameBallot = stranger();
    sameBallot.get(URI.create(phone.find("#private-link").getDomProperty("value")).getPath());

    phone.setOffline(true);
    try {
      tap("a", 1);
      tap("a", 2);
      tap("b", 1);
      phone.awaitText("#save-state", "2 not saved yet");
      assertThat(phone.count(".unsaved")).isEqualTo(2);
      assertThat(sameBallot.scores()).isEmpty();
      phone.assertSound();
    } finally {
      // The later tests share this browser, also if this one fails or is skipped.
      phone.setOffline(false);
    }
    phone.awaitText("#save-state", "All saved");
    assertThat(sameBallot.scores()).isEqualTo(Map.of("a", 2, "b", 1));

    organiser.set("voting_closed", true);
    tap("c", 2);
    phone.awaitText("#save-state", "Not saved. Voting has closed.");
    assertThat(phone.count("[data-talk=c][data-score='0']")).isEqualTo(1);
  }

  @Test
  void theBoardWorksByKeyboardAndNoticesAnotherOrganiser() {
    start(Samples.owls());
    organiser.solve();
    Map<String, String> solved = organiser.places();
    desk.open(server.organiserLink());
    desk.open(Organiser.BOARD);
    WebElement corner = desk.find("[data-target='0-0']");
    String talk = corner.getDomAttribute("data-talk");

    corner.sendKeys(Keys.ENTER);
    desk.keys(Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    desk.awaitText("#aim", "09:30, Loft");
    desk.keys(Keys.ENTER);
    desk.find(card(talk) + "[data-target='1-1']:focus");
    desk.keys("p");
    desk.find(card(talk) + "[data-pinned]:focus");
    desk.keys(Keys.DELETE);
    desk.find("#tray " + card(talk));
    desk.awaitText("#notices", "The board breaks");

    for (String step : List.of("Undid moving", "Undid pinning", "Undid moving")) {
      desk.click("#undo");
      desk.awaitText("#toast", step);
    }
    assertThat(organiser.places()).isEqualTo(solved);
    desk.click("#redo");
    desk.find(card(talk) + "[data-target='1-1']");

    organiser.edit("pin", "talk", "e", "pinned", "true").ok();
    desk.find(card("e") + "[data-pinned]");
  }

  @Test
  void formsKeepWhatWasTypedAndEveryOtherPageIsSound() throws IOException {
    start(Samples.owls());
    organiser.solve();
    organiser.publish(1).ok();
    phone.open(server.organiserLink());

    phone.open("/organiser/talks/edit?id=a");
    phone.type("title", "Mine");
    organiser
        .post(
            "/talks/edit",
            "id",
            "a",
            "title",
            "Theirs",
            "seen",
            organiser.get("/talks/edit?id=a").field("seen"))
        .ok();
    phone.press("Save talk");
    phone.awaitText(".refusal", "Someone else changed this talk");
    assertThat(phone.find("[name=title]").getDomProperty("value")).isEqualTo("Mine");
    phone.assertSound();

    phone.press("Cancel");
    phone.open("/organiser/grid");
    phone.press("Add a room");
    phone.keys("Attic");
    phone.assertSound();
    phone.press("Save grid");
    phone.awaitText(".lead", "2 slots and 4 rooms give 8 places");

    phone.open("/organiser/rules/new?kind=room");
    phone.find(".picker [type=search]").sendKeys("vol", Keys.ENTER);
    assertThat(phone.count(".picker:first-of-type label:not([hidden])")).isEqualTo(1);
    phone.click("[value='room:Attic']");
    phone.assertSound();
    phone.type("cost", "2.5");
    phone.press("Save rule");
    phone.awaitText("#rules", "Voles must be in Attic");
    assertThat(phone.text("#rules")).contains("Cost 2.5");
    phone.assertSound();

    organiser.solve();
    organiser.publish(2).ok();
    for (String page :
        List.of("talks", "voting", "voting/poster", "board", "publish/version?number=2")) {
      phone.open("/organiser/" + page);
      phone.assertSound();
    }
    for (String page : List.of("/invitation", "/no-such-page")) {
      phone.open(page);
      phone.assertSound();
    }
  }

  @Test
  void aLongBallotOffersMoreLikeOneTalk() throws IOException {
    start(Samples.topics(60));
    phone.open(server.attendeeLink());
    phone.click("[data-talk=t0] .more");
    phone.awaitText("#alike", "Talks like");
    List<String> shown = phone.texts(".talk h2");
    assertThat(shown).hasSize(10).allMatch(title -> title.contains(Samples.TOPICS.get(0)));
    phone.assertSound();
    phone.click(".alike [data-gives='2']");
    phone.awaitText("#save-state", "All saved");
    phone.press("Back to all talks");
    assertThat(phone.texts(".talk h2")).hasSize(60);
  }

  @Test
  void onAPhoneATappedTalkStaysInSightAndIsMovedByTapping() {
    start(Samples.owls());
    organiser.solve();
    phone.open(server.organiserLink());
    phone.open(Organiser.BOARD);
    String talk = phone.find("[data-target='1-0']").getDomAttribute("data-talk");

    phone.find(card(talk)).click();

    phone.find("#best-moves button");
    String edge =
        "return Math.round(document.querySelector(arguments[0]).getBoundingClientRect()[arguments[1]])";
    assertThat((Long) phone.script(edge, ".chosen", "bottom"))
        .isLessThan((Long) phone.script(edge, "#inspector", "top"));
    phone.find("#carry").click();
    phone.find("[data-target='1-1']").click();
    phone.find(card(talk) + "[data-target='1-1']");
  }

  @Test
  void axeCoreFindsAPlantedFault() throws IOException {
    start(Samples.owls());
    phone.open(server.attendeeLink());

    phone.assertSound();

    phone.script("document.querySelector('main').append(document.createElement('button'))");

    assertThatThrownBy(phone::assertSound).hasMessageContaining("button-name");
  }
}
