package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TwoOrganisersTest extends ServerTestBase {
  private static final int ORGANISERS = 6;

  @BeforeEach
  void startOwls() {
    start(Samples.owls());
  }

  /** Returns the number of the one organiser whose edit got in. */
  private int race(BiFunction<Organiser, Integer, Client.Answer> edit) {
    List<Organiser> all = Stream.generate(this::newOrganiser).limit(ORGANISERS).toList();
    List<Client.Answer> answers = Together.run(ORGANISERS, i -> edit.apply(all.get(i), i));
    List<Integer> statuses = answers.stream().map(Client.Answer::status).toList();
    assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
    assertThat(answers.get(statuses.indexOf(409)).message()).contains("Someone else changed");
    return statuses.indexOf(200);
  }

  @Test
  void oneEditOfATalkWinsAndTheOthersAreTold() {
    String seen = organiser.get("/talks/edit?id=a").field("seen");

    int winner =
        race((one, i) -> one.post("/talks/edit", "id", "a", "seen", seen, "title", "Title " + i));

    assertThat(organiser.get("/talks").findAll(">(Title \\d)<")).containsExactly("Title " + winner);
  }

  @Test
  void editsOfDifferentTalksAllGetIn() throws IOException {
    List<String> ids = List.of("a", "b", "c", "d", "e", "f");
    List<String> seen =
        ids.stream().map(id -> organiser.get("/talks/edit?id=" + id).field("seen")).toList();

    Together.run(
        ids.size(),
        i ->
            organiser
                .post(
                    "/talks/edit",
                    "id",
                    ids.get(i),
                    "seen",
                    seen.get(i),
                    "title",
                    "New " + ids.get(i))
                .ok());

    assertThat(exported().talks())
        .allSatisfy(talk -> assertThat(talk.title()).isEqualTo("New " + talk.id()));
  }

  @Test
  void oneEditOfTheGridTheDetailsOrARuleWins() throws IOException {
    String details = organiser.get("").field("seen");
    int named = race((one, i) -> one.post("/details", "seen", details, "name", "Name " + i));
    assertThat(organiser.get("").field("name")).isEqualTo("Name " + named);

    String grid = organiser.get("/grid").field("seen");
    int added =
        race(
            (one, i) ->
                one.post(
                    "/grid/block",
                    "seen",
                    grid,
                    "count",
                    "" + (i + 1),
                    "date",
                    "2027-05-21",
                    "start",
                    "09:00",
                    "minutes",
                    "30"));
    assertThat(exported().slots()).hasSize(2 + added + 1);

    organiser.post("/rules/save", "kind", "alone", "subject", "a").ok();
    String rule = organiser.get("/rules").find("rule=(\\w+)");
    int ruled =
        race(
            (one, i) ->
                one.post(
                    "/rules/save",
                    "seen",
                    rule,
                    "kind",
                    "unavailable",
                    "subject",
                    "a",
                    "times",
                    "2027-06-0" + (i + 1)));
    assertThat(organiser.get("/rules").findAll("(2027-06-0\\d)"))
        .containsExactly("2027-06-0" + (ruled + 1));
  }

  @Test
  void oneMoveOnTheBoardWinsAndOnePublication() {
    organiser.solve();
    List<String> talks = List.copyOf(organiser.places().keySet());
    String before = organiser.revision();

    int moved =
        race(
            (one, i) ->
                one.post(
                    "/board/move", "revision", before, "talk", talks.get(i), "target", "tray"));

    assertThat(organiser.places()).hasSize(5).doesNotContainKey(talks.get(moved));
    for (String stale : List.of("/board/undo", "/board/solve", "/board/pin", "/publish")) {
      assertThat(organiser.post(stale, "revision", before, "number", "1").status()).isEqualTo(409);
    }
    organiser.edit("undo").ok();
    race((one, i) -> one.publish(1));
  }
}
