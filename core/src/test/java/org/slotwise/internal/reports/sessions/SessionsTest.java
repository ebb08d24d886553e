package org.slotwise.internal.reports.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Misfit;
import org.slotwise.result.TitledSession;

class SessionsTest {
  private static final String[] TITLES = {
    "Tuning query plans", "Query plans explained", "When query plans go wrong",
    "Screen readers in practice", "Testing with screen readers", "Forms for screen readers"
  };

  private static List<Talk> talks(String... titles) {
    return new ArrayList<>(
        IntStream.range(0, titles.length)
            .mapToObj(i -> Talk.builder("t" + i).title(titles[i]).build())
            .toList());
  }

  /** One block of three slots, in two rooms. */
  private static Conference morning(List<Talk> talks) {
    var conference = Conference.builder().talks(talks).rooms(2);
    IntStream.rangeClosed(1, 3)
        .forEach(slot -> conference.slot(Slot.builder("s" + slot).block("am").build()));
    return conference.build();
  }

  /** Fills the first room, and then the second. */
  private static Program program(int... talks) {
    return Program.of(
        IntStream.range(0, talks.length)
            .mapToObj(i -> Placement.of("s" + (i % 3 + 1), "" + (i / 3 + 1), "t" + talks[i]))
            .toList());
  }

  private static List<String> titles(List<Talk> talks) {
    return Slotwise.sessions(morning(talks), program(0, 1, 2, 3, 4, 5)).stream()
        .map(TitledSession::title)
        .toList();
  }

  @Test
  void aSessionIsNamedForWhatItsTalksShare() {
    var result = Slotwise.check(morning(talks(TITLES)), program(2, 0, 1, 3, 4, 5));

    assertThat(result.sessions())
        .extracting(
            TitledSession::block, TitledSession::room, TitledSession::title, TitledSession::talks)
        .containsExactly(
            tuple("am", "1", "Query Plans", List.of("t2", "t0", "t1")),
            tuple("am", "2", "Screen Readers", List.of("t3", "t4", "t5")));
    assertThat(result.misfits()).isEmpty();
  }

  @Test
  void theAuthorsKeywordsNameASessionWhoseTitlesShareNothing() {
    var talks = talks("Bees", "Volcanoes", "Opera", "Chess", "Glaciers", "Tango");
    IntStream.range(0, 6)
        .forEach(
            i ->
                talks.set(
                    i,
                    talks.get(i).toBuilder()
                        .keywords(List.of(i < 3 ? "citizen science" : "history of ideas"))
                        .build()));
    assertThat(titles(talks)).containsExactly("Citizen Science", "History of Ideas");
  }

  @Test
  void aHeadingOverridesTheTitle() {
    var talks = talks(TITLES);
    talks.set(1, talks.get(1).toBuilder().heading("<b>SQL</b>").build());

    assertThat(titles(talks)).containsExactly("<b>SQL</b>", "Screen Readers");
  }

  @Test
  void aTrackNamesOnlyASessionThatItFills() {
    var talks = talks("", "", "", "", "", "");
    String[] tracks = {"Data", "Data", "Data", "Data", "Web", "Ops"};
    IntStream.range(0, 6)
        .forEach(i -> talks.set(i, talks.get(i).toBuilder().track(tracks[i]).build()));

    assertThat(titles(talks)).containsExactly("Data", "Data, Web & Ops");
  }

  @Test
  void oneTalkDoesNotNameASessionOfStrangers() {
    assertThat(titles(talks("Bees", "Volcanoes", "Opera", "Chess", "Glaciers", "Tango")))
        .containsExactly("Bees, Volcanoes, …", "Chess, Glaciers, …");
  }

  @Test
  void aTitleTakesNoScrapOfOneTalkAndNoVerb() {
    assertThat(
            titles(
                talks(
                    "Counting birds",
                    "Birds of prey",
                    "Why nightingales sing loudly",
                    "We simplify the compiler",
                    "You can simplify your compiler",
                    "Simplify a linker")))
        .containsExactly("Birds", "Compiler");
  }

  @Test
  void aTrackThatIsOnlyANumberNamesNoSession() {
    var talks = talks(TITLES);
    IntStream.range(0, 6)
        .forEach(i -> talks.set(i, talks.get(i).toBuilder().track("31" + i / 3).build()));
    assertThat(titles(talks)).containsExactly("Query Plans", "Screen Readers");
  }

  @Test
  void aKeynoteNeitherNamesItsSessionNorCountsAsStray() {
    var conference =
        morning(talks("Screen readers, a keynote", TITLES[0], "Opera", TITLES[3], TITLES[4]))
            .toBuilder()
            .rule(Rule.of(Rule.Kind.ALONE, "t0"))
            .build();
    var program =
        Program.of(
            List.of(
                Placement.of("s1", "1", "t0"),
                Placement.of("s2", "1", "t1"),
                Placement.of("s2", "2", "t3"),
                Placement.of("s3", "2", "t4")));
    var result = Slotwise.check(conference, program);
    assertThat(result.sessions())
        .extracting(TitledSession::title)
        .containsExactly("", "Screen Readers");
    assertThat(result.misfits()).isEmpty();
  }

  @Test
  void scriptsWithoutSpacesGetTitlesToo() {
    assertThat(
            titles(
                talks("データベースの高速化", "データベースを守る", "はじめてのデータベース", "机器学习入门", "可解释的机器学习", "机器学习与医疗")))
        .containsExactly("データベース", "机器学习");
  }

  @Test
  void talksWithoutTextHaveNoTitleAndSlotsWithoutBlocksNoSession() {
    assertThat(titles(talks("", "", "", "", "", ""))).containsExactly("", "");
    var unblocked = Conference.builder().talks(talks(TITLES)).slots(3).rooms(2).build();
    assertThat(Slotwise.solve(unblocked).sessions()).isEmpty();
  }

  @Test
  void aStrayTalkIsShownItsBetterHome() {
    var conference = morning(talks(TITLES));
    var mixed = program(0, 1, 5, 3, 4, 2);

    assertThat(Slotwise.check(conference, mixed).misfits())
        .extracting(
            Misfit::talk, misfit -> misfit.session().room(), misfit -> misfit.betterHome().room())
        .containsExactly(tuple("t5", "1", "2"), tuple("t2", "2", "1"));
    assertThat(new Sessions(Problem.of(conference), mixed).describeFit(5).orElseThrow())
        .contains("has little in common with", "It is closer to", "Screen Readers");
  }

  @Test
  void aHomeThatTheRulesForbidIsNotOffered() {
    var conference =
        morning(talks(TITLES)).toBuilder().rule(Rule.of(Rule.Kind.ROOM, "t5", "1")).build();

    assertThat(Slotwise.check(conference, program(0, 1, 5, 3, 4, 2)).misfits())
        .extracting(Misfit::talk)
        .containsExactly("t2");
  }
}
