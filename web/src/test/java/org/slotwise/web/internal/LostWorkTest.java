package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.support.ui.Select;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** Edits that used to lose work or to mislead, made in Chromium as an organiser would. */
class LostWorkTest extends BrowserTestBase {
  private static final String HEBREW = "ינשופים בלילה 2027!";
  private static final String ARABIC = "بوم الحظائر";

  private void solveOwls() {
    start(Samples.owls());
    organiser.solve();
  }

  @Test
  void talksPinsAndRulesFollowARenamedRoomAndUndoTakesTheNameBack() throws IOException {
    start(Samples.owls().toBuilder().rule(Rule.of(Rule.Kind.ROOM, "a", "Loft")).build());
    organiser.solve();
    organiser.edit("pin", "talk", "a", "pinned", "true").ok();
    Map<String, String> before = organiser.places();
    enter("/grid");
    desk.find("[name=room][value=Loft]").sendKeys(" 2");
    desk.press("Save grid");
    desk.awaitText("#toast", "Grid saved");

    assertThat(organiser.places()).isEqualTo(before);
    assertThat(organiser.get("/rules").text()).contains("Loft 2");
    desk.press("Board");
    desk.find(card("a") + "[data-pinned]");
    desk.awaitText(".rooms", "Loft 2");
    desk.click("#undo");
    desk.awaitText("#toast", "Undid the change of the grid");
    assertThat(desk.text(".rooms")).doesNotContain("Loft 2");
    assertThat(desk.count(card("a") + "[data-pinned]")).isOne();
    assertThat(exported().rules().get(0).targets()).containsExactly("Loft");
  }

  @Test
  void removingARoomAsksFirst() {
    solveOwls();
    enter("/grid");
    desk.click("tr:has([value=Shed]) [data-action=remove-row]");
    desk.press("Save grid");
    desk.awaitText("dialog", "2 talks would go from the board to the tray");
    desk.press("Cancel");
    assertThat(organiser.places()).hasSize(6);
    Patience.until(() -> desk.count("dialog, [aria-busy]") == 0);
    desk.press("Save grid");
    desk.press("Go on");
    desk.awaitText("#toast", "Grid saved");
    assertThat(organiser.places()).hasSize(4);
  }

  @Test
  void addingSlotsSavesTheEditsBesideThem() throws IOException {
    start(Samples.owls());
    enter("/grid");
    desk.find("[name=room][value=Shed]").sendKeys(" 2");
    desk.set("new-start", "14:00");
    desk.press("Add slots");
    desk.awaitText(".lead", "5 slots");
    assertThat(exported().rooms()).extracting(Room::id).containsExactly("Hall", "Loft", "Shed 2");
  }

  @Test
  void aRepairKeepsHandEditsAndAsksBeforeGoingBackToThePublishedVersion() {
    solveOwls();
    organiser.publish(1).ok();
    String target = organiser.places().get("f");
    organiser.edit("move", "talk", "e", "target", target).ok();
    enter("/board");
    desk.press("Repair");
    desk.awaitText("#notices", "The repair found nothing to change");
    assertThat(placeOf("e")).isEqualTo(target);

    desk.press("Solve again");
    desk.awaitText("dialog", "You have moved 1 talk by hand: “Nest boxes”");
    desk.press("Cancel");
    desk.open("/organiser/publish");
    desk.press("Repair");
    desk.awaitText("dialog", "2 talks elsewhere than version 1");
    desk.press("Cancel");
    assertThat(organiser.places()).containsEntry("e", target);
  }

  @Test
  void aCorrectedTitleKeepsItsVotesPlaceAndPin() throws IOException {
    start(
        Conference.builder()
            .talks(Stream.of("Barn owls", "Voles", "Nest boxes").map(Talk::of).toList())
            .slots(3)
            .rooms(1)
            .build());
    Client ann = attendee();
    ann.vote("Barn owls", 2).ok();
    ann.vote("Voles", 1).ok();
    organiser.solve();
    organiser.edit("pin", "talk", "Barn owls", "pinned", "true").ok();
    Map<String, String> before = organiser.places();

    enter("/files");
    upload(
        "talks.csv",
        "title,speakers\nBarn Owls,Speaker 1\nSmall rodents,Speaker 2\nNest boxes,Speaker 3\n");
    desk.press("Read the files");
    desk.awaitText(".decision", "1 talk would be dropped: “Voles”");
    assertThat(desk.text(".decision")).contains("1 vote, 1 place");
    desk.assertSound();
    new Select(desk.find("[name=now]")).selectByValue("Small rodents");
    desk.awaitText("#reading", "Recognised 2 talks");
    desk.press("Use these files");
    desk.awaitText("#toast", "Took in 3 talks");

    assertThat(ann.scores()).isEqualTo(Map.of("Barn owls", 2, "Voles", 1));
    assertThat(organiser.places()).isEqualTo(before);
    desk.press("Board");
    desk.awaitText(card("Barn owls") + "[data-pinned]", "Barn Owls");
  }

  @Test
  void aTalkInTheTrayCanBeGoneWithout() throws IOException {
    solveOwls();
    enter("/board");
    drag(card("e"), "#tray");
    desk.awaitText("#notices", "The board breaks 1 rule");
    desk.find("#tray .broken");
    desk.assertSound();
    desk.press("Go on without that talk");
    desk.awaitText("#toast", "Marked as optional");
    desk.press("Publish");
    desk.press("Publish version 1");
    desk.awaitText("#versions", "Version 1");
    assertThat(stranger().get("/program").text()).contains("Voles").doesNotContain("Nest boxes");
  }

  @Test
  void rightToLeftTitlesKeepTheirOrder() {
    start(
        Conference.builder()
            .talk(Talk.builder("a").title(HEBREW).build())
            .talk(Talk.builder("b").title(ARABIC).build())
            .slots(1)
            .rooms(2)
            .ballots(Ballots.builder().approve("p", "a", "b").build())
            .build());
    organiser.solve();
    organiser.publish(1).ok();
    enter("/board");
    assertReadsFromTheRight(card("a") + " .title");
    desk.press("Worst clashes");
    assertClashIsInOrder("#clashes");
    desk.open("/vote");
    assertReadsFromTheRight("[data-talk=a] h2");
    desk.open("/program");
    assertReadsFromTheRight("[data-talk=a] .title");
  }

  /** The left edge of the first place where the text stands. */
  private static double leftOf(String selector, String text) {
    return ((Number)
            desk.script(
                """
        const [selector, text] = arguments;
        const nodes = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
        while (nodes.nextNode() && !nodes.currentNode.data.includes(text));
        const range = new Range();
        range.setStart(nodes.currentNode, nodes.currentNode.data.indexOf(text));
        range.setEnd(nodes.currentNode, range.startOffset + text.length);
        return range.getBoundingClientRect().left;
        """,
                selector,
                text))
        .doubleValue();
  }

  /** In a left-to-right line, the closing mark would stand to the right of the first word. */
  private static void assertReadsFromTheRight(String selector) {
    assertThat(leftOf(selector, "!")).as(selector).isLessThan(leftOf(selector, "ינשופים"));
  }

  private static void assertClashIsInOrder(String selector) {
    desk.script("document.querySelector(arguments[0]).style.whiteSpace = 'nowrap'", selector);
    assertReadsFromTheRight(selector);
    assertThat(leftOf(selector, "ינשופים")).isLessThan(leftOf(selector, ARABIC));
  }

  @Test
  void theReportKeepsRightToLeftTitlesApartInItsClashes() throws IOException {
    start(
        Conference.builder()
            .talk(Talk.builder("a").title(HEBREW).build())
            .talk(Talk.builder("b").title(ARABIC).build())
            .slots(1)
            .rooms(2)
            .ballots(Ballots.builder().approve("p", "a", "b").build())
            .build());
    organiser.solve();
    desk.open(
        Files.write(
                folder.resolve("report.html"),
                organiser.get("/download/program?format=html").bytes())
            .toUri());
    desk.script(
        "[...document.querySelectorAll('li, tr')].findLast((row) => arguments[0].every((title) => row.textContent.includes(title))).id = 'clash'",
        List.of(HEBREW, ARABIC));
    assertReadsFromTheRight("#clash");
  }

  @Test
  void printShowsEveryTalkOfEveryDayWithinThePage() {
    Conference.Builder wide = Samples.topics(60).toBuilder().rooms(15);
    ZonedDateTime nine = ZonedDateTime.parse("2027-05-20T09:00Z");
    IntStream.range(0, 4)
        .forEach(
            i ->
                wide.slot(
                    Slot.builder("s" + i)
                        .times(
                            nine.plusDays(i / 2).plusHours(i % 2),
                            nine.plusDays(i / 2).plusHours(i % 2 + 1))
                        .build()));
    start(wide.build());
    organiser.solve();
    enter("/board");
    assertThat(desk.texts("#places .place[data-talk]")).hasSize(30);
    desk.emulateMedia("print");
    try {
      assertThat(desk.texts("#places .place[data-talk]")).hasSize(60);
      assertThat(
              desk.script(
                  """
          const clipped = (e) => e && (e.scrollHeight > e.clientHeight + 1 && e !== document.documentElement || e.scrollWidth > e.clientWidth + 1 || clipped(e.parentElement));
          return [...document.querySelectorAll("#places .place .title")].filter(clipped).length;
          """))
          .isEqualTo(0L);
    } finally {
      desk.emulateMedia("");
    }
  }

  @Test
  void aNewTimeZoneIsAChangeToPublish() {
    solveOwls();
    organiser.publish(1).ok();
    enter("");
    desk.type("time-zone", "Asia/Tokyo");
    desk.press("Save details");
    desk.awaitText("#toast", "Details saved");
    desk.press("Publish");
    desk.awaitText("#changes", "another time zone");
    assertThat(desk.count("#changes li")).isEqualTo(6);
  }

  @Test
  void aDownloadShowsItsWarnings() {
    solveOwls();
    organiser.post("/details", "seen", organiser.get("").field("seen"), "name", "Owls").ok();
    enter("/publish");
    desk.press("frab XML");
    desk.awaitText("#warnings", "no time zone");
  }

  @Test
  void aSolvesProofOutlivesARestart() {
    // Any two of the three share a slot, which only a solve can tell.
    start(
        Conference.builder()
            .slots(2)
            .rooms(2)
            .ballots(
                Ballots.builder()
                    .approve("p", "a", "b")
                    .approve("q", "b", "c")
                    .approve("r", "a", "c")
                    .build())
            .build());
    organiser.solve();

    start(options());
    enter("/board");
    desk.awaitText("#summary", "Proven optimal");
    assertThat(desk.text("#summary")).containsPattern("5 of 6[\\s\\S]*Most that could be\\s+5");
    assertThat(organiser.get("/download/program?format=markdown").text()).contains("Optimal");
  }

  @Test
  void twoNamesWithACommaAreTwoSpeakersWhoseClashIsMarked() throws IOException {
    solveOwls();
    String slot = organiser.places().get("c").substring(0, 1);
    String beside = organiser.places().get("a").startsWith(slot) ? "a" : "b";
    enter("/talks/edit?id=c&board=true");

    desk.type("speakers", "Speaker 2, Speaker 1");
    desk.press("Save talk");

    desk.awaitText("#notices", "Speaker 1");
    desk.find(card(beside) + ".broken");
    assertThat(organiser.publish(1).message()).contains("breaks a rule");
    assertThat(exported().talks().get(2).speakers()).containsExactly("Speaker 2", "Speaker 1");
  }
}
