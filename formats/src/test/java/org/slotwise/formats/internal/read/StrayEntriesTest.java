package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talk;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.Input;

/** What only looks like a talk, a speaker or a vote, and what is one without looking it. */
class StrayEntriesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'name':'Kim','surname':'Lee','id':1}]",
        "[{'name':'Kim Lee','lastName':'Lee'}]",
        "[{'name':'Kim Lee','first_name':'Kim'}]",
        "[{'givenName':'Kim','familyName':'Lee'}]",
        "[{'prénom':'Kim','nom':'Lee'}]",
        "[{'displayName':'Kim Lee','photo':'k.png'}]",
        "[{'speaker':{'name':'Kim Lee'}}]",
        "[{'role':'host','person':{'name':'Kim Lee'}}]",
        "{'k1':{'name':'Kim Lee'}}",
        "{'en':'Kim Lee','source':'form'}",
        "[{'nimi':'Kim Lee'}]"
      })
  void findsASpeakerInAnyJsonObject(String speakers) {
    Input input = read(("[{'title':'Owls','speakers':" + speakers + "}]").replace('\'', '"'));

    assertThat(talk(input, "Owls").speakers()).containsExactly("Kim Lee");
  }

  @Test
  void readsAWholeDecimalInJsonAsAnInteger() {
    assertThat(ballots(read("{\"talk_ids\":[7.0,9]}\n{\"talk_ids\":[7]}")))
        .isEqualTo("1{7=1, 9=1} 2{7=1}");
  }

  @Test
  void takesALengthFromDatesWithTimes() {
    Input input =
        read("title,room,Start date,End date\nOwls,Barn,2027-05-20 09:00,2027-05-20 10:30");

    assertThat(talk(input, "Owls").minutes()).hasValue(90);
  }

  @Test
  void skipsTheRuledLineOfAMarkdownTable() {
    assertThat(talks(read("| Title | Speaker |\n|:--|--:|\n| Owls | Kim Lee |")))
        .containsExactly("Owls");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "talks:\n  - title: Owls\n    speaker: Kim\n  - title: Bats\n    speaker: Kim",
        "---\n# Day 1\n- title: Owls\n  speaker: Kim\n- title: Bats\n  speaker: Kim"
      })
  void refusesYaml(String text) {
    refuses(() -> read(text), "YAML", "JSON");
  }

  @Test
  void choosingNothingIsNoVote() {
    String votes = "Name,Choice 1,Choice 2\nAnn,Owls,-\nBob,Bats,None\nCy,Owls,No preference";
    Input input = read(votes);

    assertThat(talks(input)).containsExactly("Owls", "Bats");
    assertThat(notes(input)).contains("\"-\", \"None\", \"No preference\" for no talk");
    assertThat(talks(read("attendee,talks\nAnn,a;b\nBob,none\nCy,b"))).containsExactly("a", "b");
    Path listed = write(folder, "talks.csv", "title\nOwls\nBats\nNone");
    assertThat(ballots(read(votes, options().talks(listed)))).contains("None=");
  }

  @Test
  void listsTheTalksWhereOneColumnIsUnlikeTheScores() {
    assertThat(notes(read("Name,Age,Owls,Bats\nAnn,14,1,0\nBob,15,0,1\nCy,13,1,1")))
        .contains("Took the columns \"Age\", \"Owls\", \"Bats\" for talks");
    assertThat(notes(read("Name,Bees,Owls,Bats\nAnn,5,5,0\nBob,5,0,5\nCy,5,1,1"))).isEmpty();
  }

  @Test
  void namesThoseWhoMayBeNamesakes() {
    String form =
        "Timestamp,%s,Choice 1,Choice 2\n2027-03-01 10:00:01,%2$s,a,b\n2027-03-02 10:00:01,%2$s,b,a";

    assertThat(notes(read(form.formatted("Name", "Kim Lee"))))
        .contains("\"Kim Lee\" by name alone");
    assertThat(notes(read(form.formatted("Email", "kim@example.org")))).doesNotContain("alone");
  }

  @Test
  void pointsOutAffiliationsAmongSpeakers() {
    Input input =
        read("title,speakers\nA,\"Kim Lee, University of Oslo\"\nB,\"Max Roth, Ida Falk\"");

    assertThat(notes(input)).contains("Took \"University of Oslo\" for speakers");
  }

  @Test
  void pointsOutBreaksInOtherWords() {
    assertThat(notes(read("Time,Barn,Shed\n9:00,Owls,Bats\n10:00,Coffee and networking,")))
        .contains("Took \"Coffee and networking\" for talks");
    assertThat(notes(read("title,speaker\nCoffee roasting,Kim Lee\n10分休憩,")))
        .contains("Took \"10分休憩\" for talks");
  }

  @Test
  void pointsOutTitlesThatCallATalkOff() {
    assertThat(notes(read("title\nCANCELLED: Owls\nBats (withdrawn)\nCancelled flights")))
        .contains("Kept \"CANCELLED: Owls\", \"Bats (withdrawn)\". If");
  }

  @Test
  void offersTitlesWhereIdsAreMissing() {
    String table = "talk_id,title\n,Welcome\nT1,Owls";

    refuses(() -> read(table), "line 2", "--map \"talk_id=ignore\"");
    assertThat(talks(read(table, options().map("talk_id=ignore"))))
        .containsExactly("Welcome", "Owls");
  }
}
