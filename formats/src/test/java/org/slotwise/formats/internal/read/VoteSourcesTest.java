package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.scores;
import static org.slotwise.formats.internal.read.Samples.talk;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.workbook;
import static org.slotwise.formats.internal.read.Samples.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.DateOrder;
import org.slotwise.formats.internal.read.text.Text;

/** Votes as other tools export them. All samples are synthetic. */
class VoteSourcesTest {
  private static final String TITLES =
      "id,title\n1,\"Owls, bats, and you\"\n2,Owls\n3,Nests; a guide\n4,Hoot";

  @TempDir Path folder;

  private ReadOptions.Builder withTalks() {
    return options().talks(write(folder, "t.csv", TITLES));
  }

  @Test
  void googleTicksMatchKnownTitlesLongestFirst() {
    String form =
        """
        Timestamp,Email Address,Your diet,Which talks?
        5/1/2027 15:04:05,a@example.org,"Nuts, fish","Owls, bats, and you, Hoot"
        5/1/2027 15:05:05,b@example.org,"Nuts, milk","Owls, Nests; a guide"
        5/1/2027 15:06:05,c@example.org,,"Nests; a guide;Owls, bats, and you;Owls"
        """;

    assertThat(ballots(read(form, withTalks())))
        .isEqualTo("a@example.org{1=1, 4=1} b@example.org{2=1, 3=1} c@example.org{1=1, 2=1, 3=1}");
    refuses(() -> read(form), "Your diet", "Which talks?", "--column");
  }

  @Test
  void googleTicksWithoutATalksTable() {
    String direct = "Timestamp,Talks\n2027/05/01 3:04:05 PM GMT+2,\"Owls, Bats\"\n";
    String sheets =
        "Timestamp,Talks\n5/1/2027 15:04:05,\"Owls, and you, Hoot\"\n5/1/2027 15:04:06,Hoot\n";

    assertThat(talks(read(direct))).containsExactly("Owls, Bats");
    assertThat(talks(read(sheets))).containsExactly("Owls, and you", "Hoot");
    refuses(
        () -> read(sheets + "5/1/2027 15:04:07,\"Cats, Dogs\"\n".repeat(4)),
        "\"Cats, Dogs\"",
        "--talks");
  }

  @Test
  void severalQuestionsCanBePicked() {
    String form = "Timestamp,Day 1,Day 2\n5/1/2027 15:04:05,Owls,Hoot\n";

    refuses(() -> read(form, withTalks()), "--column");
    assertThat(ballots(read(form, withTalks().column("day 2")))).isEqualTo("1{4=1}");
    assertThat(ballots(read(form, withTalks().column("Day 1;Day 2")))).isEqualTo("1{2=1, 4=1}");
    refuses(() -> read(form, withTalks().column("Day 3")), "Day 3", "\"Day 1\", \"Day 2\"");
  }

  @Test
  void addressesTellNamesakesApart() {
    String form =
        "Timestamp,Name,Where can we reach you,Talks\n1/1/2027 9:00,Jo,a@x,Owls\n1/1/2027 9:05,Jo,b@x,Hoot";

    assertThat(ballots(read(form))).isEqualTo("a@x{Owls=1} b@x{Hoot=1}");
  }

  @Test
  void theLatestAnswerCounts() {
    String form =
        """
        Zeitstempel,Username,Rate [Owls],Rate [Hoot],Will you stay for dinner?
        2027/05/01 1:00:00 PM GMT+2,a@example.org,5,,Yes
        2027/05/01 11:00:00 AM GMT+2,A@example.org,1,4,No
        """;

    assertThat(ballots(read(form))).isEqualTo("a@example.org{Owls=5}");
  }

  @Test
  void theOrderOfDayAndMonthIsAskedOnlyWhenItDecides() {
    String form = "Timestamp,Email,Talks\n3/4/2027 9:00:00,a@x,Owls\n%s 9:00:00,a@x,Hoot\n";

    assertThat(ballots(read(form.replace("%s", "3/5/2027")))).isEqualTo("a@x{Hoot=1}");
    String doubtful = form.replace("%s", "4/3/2027");
    refuses(() -> read(doubtful), "--date-order");
    assertThat(ballots(read(doubtful, options().dateOrder(DateOrder.DMY))))
        .isEqualTo("a@x{Owls=1}");
    assertThat(ballots(read(doubtful + "3/14/2027 9:00:00,b@x,Owls")))
        .isEqualTo("a@x{Hoot=1} b@x{Owls=1}");
  }

  @Test
  void microsoftRankingsTicksAndLikertScales() throws IOException {
    assertThat(
            ballots(
                microsoft(
                    List.of("Your order"), List.of("Hoot;Nest;Wing;"), List.of("Wing;Hoot;Nest;"))))
        .isEqualTo("1{Hoot=2, Nest=1} 2{Hoot=1, Wing=2}");
    assertThat(ballots(microsoft(List.of("Your talks"), List.of("Hoot;Nest;"), List.of("Wing;"))))
        .isEqualTo("1{Hoot=1, Nest=1} 2{Wing=1}");
    assertThat(
            ballots(
                microsoft(
                    List.of("Hoot", "Nest"),
                    List.of("Very interested", "Not interested"),
                    List.of("", "Somewhat interested"))))
        .isEqualTo("1{Hoot=2} 2{Nest=1}");
    refuses(
        () -> microsoft(List.of("Q"), List.of("Hoot;Nest;"), List.of("Hoot;Nest;")),
        "--cells ranks");
  }

  private static Input microsoft(List<String> questions, List<String> first, List<String> second)
      throws IOException {
    List<List<Object>> rows =
        List.of(
            new ArrayList<>(List.of("ID", "Start time", "Completion time", "Email", "Name")),
            new ArrayList<>(List.of(1, 46508.5, 46508.51, "anonymous", "")),
            new ArrayList<>(List.of(2, 46508.6, 46508.61, "anonymous", "")));
    rows.get(0).addAll(questions);
    rows.get(1).addAll(first);
    rows.get(2).addAll(second);
    return read(workbook(Map.of("About", List.of(List.of("A poll")), "Form1", rows)), options());
  }

  @Test
  void pretalxPublicVotingKeepsTheLatestVoteForEachTalk() {
    String votes =
        """
        code,voter,timestamp,score
        AB12CD,f00d,2027-05-01 10:00:00.500000+00:00,3
        XY34ZW,f00d,2027-05-01 10:01:00+00:00,1
        AB12CD,f00d,2027-05-01 11:00:00+02:00,2
        """;

    assertThat(ballots(read(votes))).isEqualTo("f00d{AB12CD=3, XY34ZW=1}");
  }

  @Test
  void pretalxReviews() {
    Input input =
        read(
            "Score,Text,Proposal ID,Proposal title,Reviewer name,Reviewer email\n2.5,Fine,AB12CD,Owls,R 1,r@x\n");

    assertThat(ballots(input)).isEqualTo("r@x{AB12CD=2.5}");
    assertThat(talk(input, "AB12CD").title()).isEqualTo("Owls");
  }

  @Test
  void hotCrpCountsNegativePreferencesAndConflictsAsZero() {
    Input all =
        read(
            """
            paper,title,given_name,family_name,email,conflict,preference,topic_score
            1,Owls,R,One,r1@x,,5X,2
            2,Bats,R,One,r1@x,,-20,1
            1,Owls,R,Two,r2@x,conflict,3,0
            2,Bats,R,Two,r2@x,,,4
            """);

    assertThat(ballots(all)).isEqualTo("r1@x{1=5} r2@x{}");
    assertThat(notes(all)).contains("1 negative preference");
    assertThat(
            ballots(
                read("paper,title,preference,notes\n1,Owls,1,\n2,Bats,2,\n3,Cats,-100,conflict")))
        .isEqualTo("reviewer{1=1, 2=2}");
  }

  @Test
  void easyChair() {
    Path talks =
        write(
            folder,
            "submission.csv",
            "#,title,authors\n4,Owls,\"A One, B Two and C Three\"\n5,Bats,D Four");
    Input input =
        read(
            "member #,member name,submission #,bid\n1,R One,4,yes\n1,R One,5,maybe",
            options().talks(talks));

    assertThat(ballots(input)).isEqualTo("1{4=2, 5=1}");
    assertThat(talk(input, "4").speakers()).containsExactly("A One", "B Two", "C Three");
  }

  @Test
  void halfnarpBallots() {
    assertThat(ballots(read("{\"talk_ids\":[7,9]}"))).isEqualTo("1{7=1, 9=1}");
    assertThat(ballots(read("{\"talk_ids\":[7]}\n{\"talk_ids\":[]}"))).isEqualTo("1{7=1} 2{}");
  }

  @Test
  void framadateAndDoodle() {
    String framadate =
        ",\"2027-05-01\",\"2027-05-01\",\n,\"10:00\",\"14:00\",\n\"'=Ann\",\"Oui\",\"Si nécessaire\",\n\"Bob\",\"Non\",\"Inconnu\",\n";
    String doodle =
        "Poll \"Owls\"\nexample.org/poll\n\n,May 2027,,\n,Sat 1,,Sun 2\n,9:00,10:00,9:00\nAnn,OK,,(OK)\nCount,1:0:0,0:0:1,0:1:0\n";

    assertThat(ballots(read(framadate)))
        .isEqualTo("=Ann{2027-05-01 10:00=2, 2027-05-01 14:00=1} Bob{}");
    assertThat(ballots(read(doodle)))
        .isEqualTo("Ann{May 2027 Sat 1 9:00=2, May 2027 Sun 2 9:00=1}");
  }

  @Test
  void prefLibRankings() {
    String file =
        "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 4\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Owls: a life\n2: 2, {1, 3}\n1: 4\n";

    assertThat(ballots(read(file))).isEqualTo("1{1=1, 2=3, 3=1} 2{1=1, 2=3, 3=1} 3{4=3}");
    assertThat(talk(read(file), "1").title()).isEqualTo("Owls: a life");
    assertThat(ballots(read(file, options().scores(scores(5))))).isEqualTo("1{2=5} 2{2=5} 3{4=5}");
    refuses(() -> read(file.replace("1: 4\n", "")), "declares 3 voters, but holds 2");
    refuses(() -> read(file.replace("1: 4", "1: 5")), "line 6", "\"5\"");
    refuses(() -> read(file.replace("1: 4", "1: 4,4")), "line 6", "twice");
    refuses(() -> read(file.replace("3}", "3")), "line 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Yes;Maybe;No | 1{1=2, 2=1}",
        "Yes;No answer;Conflict | 1{1=1}",
        "Hot;Warm;Cold | 1{1=2, 2=1}"
      })
  void prefLibCategories(String names, String expected) {
    var file =
        new StringBuilder("# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 4\n# NUMBER CATEGORIES: 3\n");
    List<String> categories = Text.items(names);
    for (int i = 0; i < categories.size(); i++) {
      file.append("# CATEGORY NAME %s: %s\n".formatted(i + 1, categories.get(i)));
    }

    assertThat(ballots(read(file + "1: 1,{2},{3,4}"))).isEqualTo(expected);
    refuses(() -> read(file + "1: 1,2"), "2 groups");
  }

  @Test
  void oldPrefLib() {
    Input input = read("3\n1,Hoot\n2,Nest, or not\n3,Wing\n3,3,2\n2,2,{1,3}\n1,3,1\n");

    assertThat(ballots(input)).isEqualTo("1{2=2} 2{2=2} 3{1=1, 3=2}");
    assertThat(talk(input, "2").title()).isEqualTo("Nest, or not");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "approval | v1{7=1, 9=1}",
        "ordinal | v1{7=1, 9=2}",
        "cumulative | v1{7=1, 9=3}",
        "scoring | v1{7=1, 8=2, 9=3}"
      })
  void pabulib(String type, String expected) {
    String file =
        "META\nkey;value\nvote_type;%s\ndefault_score;2\nPROJECTS\nproject_id;cost;name\n7;1;\"A; B\"\n8;1;C\n9;1;D\nVOTES\nvoter_id;vote;points\nv1;9,7;3,1\n";
    Input input = read(file.replace("%s", type));

    assertThat(ballots(input)).isEqualTo(expected);
    assertThat(talk(input, "7").title()).isEqualTo("A; B");
  }
}
