package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions.Undecided;
import org.slotwise.formats.SpeakerList;
import org.slotwise.model.Talk;

class PeopleAndStatesTest {
  private static final String PROPOSALS =
      "id,title,decision,deleted?\n1,A,ACCEPT,no\n2,B,desk reject,no\n3,C,no decision,no\n4,D,accept,yes\n5,E,poster,no\n6,F,,no";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Kim Lee, Max Roth => Kim Lee+Max Roth
          Lee, Kim => Lee, Kim
          van der Berg, Nina Maria => van der Berg, Nina Maria
          Kim Lee|Max Roth => Kim Lee+Max Roth
          Kim Lee / Max Roth & Ida Falk => Kim Lee+Max Roth+Ida Falk
          Kim, Max and Ida => Kim+Max+Ida
          Kim Lee, Max Roth, and Ida Falk => Kim Lee+Max Roth+Ida Falk
          Lee, Kim and Roth, Max => Lee, Kim+Roth, Max
          Lee, K., Roth, M. J. => Lee, K.+Roth, M. J.
          Kim Lee, PhD, Max Roth, Jr. => Kim Lee, PhD+Max Roth, Jr.
          Kim Lee (Oslo, Norway), Max Roth => Kim Lee (Oslo, Norway)+Max Roth
          Lee, Kim; Roth, Max => Lee, Kim+Roth, Max
          Kim Lee, Max Roth; => Kim Lee, Max Roth
          Kim Lee und Max R&ouml;th => Kim Lee+Max Röth
          Ana Ruiz y Luz Vega => Ana Ruiz+Luz Vega
          Ana Ruiz y Vega => Ana Ruiz y Vega
          山田 花、佐藤 光 => 山田 花+佐藤 光
          山田花・佐藤光 => 山田花+佐藤光
          キム・リー => キム・リー
          Kim Lee ja Max Roth => Kim Lee+Max Roth
          ['Lee, Kim', 'Max Roth'] => Lee, Kim+Max Roth
          by Kim Lee<br>Max Roth => Kim Lee+Max Roth
          Kim Lee, Max Roth, TBA => Kim Lee+Max Roth
          """)
  void splitsACell(String cell, String names) {
    assertThat(String.join("+", SpeakerList.split(cell))).isEqualTo(names);
    assertThat(SpeakerList.split(SpeakerList.join(SpeakerList.split(cell))))
        .isEqualTo(SpeakerList.split(cell));
  }

  @Test
  void knowsOnePersonInAnyCellAndOrder() {
    Input input =
        read(
            "title,authors,Co-presenter 2\nA,Kim Lee;Max Roth,\nB,\"LEE, Kim\",Ida\nC,\"Ida, Ole\",\nD,Ole,\nE,Max Roth (Oslo),");

    assertThat(input.conference().talks())
        .extracting(Talk::speakers)
        .containsExactly(
            List.of("Kim Lee", "Max Roth"),
            List.of("Kim Lee", "Ida"),
            List.of("Ida", "Ole"),
            List.of("Ole"),
            List.of("Max Roth (Oslo)"));
    assertThat(notes(input)).contains("\"Max Roth\" and \"Max Roth (Oslo)\" for two people");
  }

  @Test
  void pointsOutNamesThatMayHideOnePerson() {
    Input input =
        read(
            "title,speaker\nA,Kim Lee\nB,Prof. Dr. Kim Lee\nC,Zoë Roth\nD,Zoe Roth\nE,Ida Falk tai Kim Lee\nF,Kim\nG,Kim Berg");

    assertThat(input.conference().talks().get(1).speakers()).containsExactly("Kim Lee");
    assertThat(notes(input))
        .contains(
            "Took \"Kim Lee\" and \"Ida Falk tai Kim Lee\", \"Zoe Roth\" and \"Zoë Roth\" for two people.");
  }

  @Test
  void saysWhenNobodyCanBeSeenTwice() {
    assertThat(
            notes(
                read(
                    "id,title,Hosts,Outcome\n1,A,Kim Lee,reject\n2,B,Max Roth,later\n3,C,Kim Lee,later")))
        .contains("No talk has speakers", "--map \"Hosts=speakers\"", "--map \"Outcome=state\"");
    assertThat(notes(read("title,Speaker photo\nA,kim.png"))).doesNotContain("--map");
  }

  @Test
  void keepsOnlyWhatIsAccepted() {
    Input input = read(PROPOSALS);

    assertThat(talks(input)).containsExactly("1");
    assertThat(notes(input))
        .contains(
            "1 \"poster\", 1 deleted, 1 desk reject, 1 no decision, 1 without a state",
            "--accepted");
    assertThat(talks(read(PROPOSALS, options().accepted(List.of("Poster")))))
        .containsExactly("1", "5");
    assertThat(talks(read("title,accepted\nA,x\nB,\nC,0"))).containsExactly("A");
    assertThat(talks(read("title,status,start\nA,accepted,\nB,,9:00\nC,,")))
        .containsExactly("A", "B");
  }

  @Test
  void neverKeepsAnOpenOrUnknownStateInSilence() {
    assertThat(notes(read("title,state\nA,submitted\nB,rejected")))
        .contains("No talk is accepted yet", "1 submitted");
    assertThat(notes(read("title,status\nA,S\nB,R")))
        .contains("\"S\", \"R\"", "every talk was kept");
    refuses(() -> read("title,Lage\nA,S\nB,R", options().map("Lage=state")), "--accepted");
  }

  @Test
  void choosesAmongThoseStillOpen() {
    var options = options().talks(write(folder, "t.csv", PROPOSALS));
    String votes = "attendee,talk\nx,1\nx,2\nx,3";

    refuses(() -> read(votes, options), "1 accept,", "1 no decision", "--undecided choose");
    Input input = read(votes, options.undecided(Undecided.CHOOSE));

    assertThat(input.conference().talks())
        .extracting(Talk::id, talk -> talk.required().orElseThrow())
        .containsExactly(tuple("1", true), tuple("3", false), tuple("5", false), tuple("6", false));
    assertThat(ballots(input)).isEqualTo("x{1=1, 3=1}");
    assertThat(ballots(read(votes, options.undecided(Undecided.SKIP)))).isEqualTo("x{1=1}");
  }

  @Test
  void notesThatARepeatedTalkIsPlacedOnce() {
    assertThat(notes(read("ID,Title,Slot Count\nAB,A,1\nCD,B,2")))
        .contains("\"CD\", but each talk is placed once")
        .doesNotContain("\"AB\"");
  }
}
