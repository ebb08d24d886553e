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

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.Input;
import org.slotwise.model.Room;
import org.slotwise.model.Talk;

/** Talks from our table and from other tools. All samples are synthetic. */
class TalkSourcesTest {
  static final String FRAB =
      """
      <schedule><conference><title>Owls</title><day_change>06:00:00</day_change></conference>
      <day date="2027-05-01">
        <room name="A">
          <event id="7"><start>23:30</start><duration>01:00:00</duration><title>Hoot &lt;3</title>
            <url>https://example.org/talk/AB12CD/</url><abstract>So <b>very</b> loud</abstract>
            <persons><person id="1">Speaker 1</person><person id="2">Speaker 2</person></persons></event>
        </room>
        <event id="8"><start>00:00</start><duration>00:30</duration><room>B</room><title>Nest</title></event>
      </day></schedule>""";

  @Test
  void readsEveryColumnOfOurTable() {
    Input input =
        read(
            "ID,Title,Speakers,Track,Minutes,Required,Group,Needs,Position,Abstract\nt1,Owls,\"Doe, Jane; Speaker 2\",Birds,1:30,Ja,g,beamer;lab,\"0,5\",Text");
    Talk talk = talk(input, "t1");

    assertThat(
            List.of(
                talk.title(),
                talk.speakers(),
                talk.track(),
                talk.minutes(),
                talk.required(),
                talk.group(),
                talk.needs(),
                talk.position(),
                talk.description()))
        .containsExactly(
            "Owls",
            List.of("Doe, Jane", "Speaker 2"),
            Optional.of("Birds"),
            OptionalInt.of(90),
            Optional.of(true),
            Optional.of("g"),
            List.of("beamer", "lab"),
            Optional.of(new BigDecimal("0.5")),
            "Text");
  }

  @ParameterizedTest
  @CsvSource({
    "45,45",
    "45.0,45",
    "45 min,45",
    "0:45,45",
    "00:45:00,45",
    "1h30,90",
    "1.5 hours,90",
    "PT1H,60"
  })
  void readsLengths(String cell, int minutes) {
    assertThat(talk(read("id,minutes\nt1," + cell), "t1").minutes()).hasValue(minutes);
  }

  @Test
  void aRowOfDataThatSoundsLikeAHeaderStaysData(@TempDir Path folder) {
    write(folder, "talks.csv", "id,type,format\n1,Talk,Presentation\n2,Demo,Live");

    assertThat(talks(read(folder))).containsExactly("1", "2");
  }

  @Test
  void refusesWhatItCannotRead() {
    refuses(() -> read("id,minutes\nt1,long"), "line 2", "\"long\"");
    refuses(() -> read("id,required\nt1,perhaps"), "line 2", "\"perhaps\"");
    refuses(() -> read("id,title\nt1,Owls\nt1,Bats"), "line 3", "already used");
  }

  @Test
  void findsTheSameSpeakerInAnySpelling() {
    Input input = read("id,speakers,Speaker 2\na,Ann Lee,\nb,\"ann lee, Bob Ray\",\nc,Cy,BOB RAY");

    assertThat(talk(input, "b").speakers()).containsExactly("Ann Lee", "Bob Ray");
    assertThat(talk(input, "c").speakers()).containsExactly("Cy", "Bob Ray");
    assertThat(talk(read("id,speakers\na,\"Doe, Jane\"\nb,\"Doe, John\""), "a").speakers())
        .containsExactly("Doe, Jane");
  }

  @Test
  void pretalxCsvRespectsTheState() {
    String export =
        """
        ID,Proposal title,Proposal state,Duration,Speaker IDs,Speaker names
        AAAAAA,'=Owls,confirmed,30,"S1, S2","Speaker 1, Speaker 2"
        BBBBBB,Bats,accepted,45,"S3\nS1","Speaker 2\nSpeaker 1"
        CCCCCC,Cats,rejected,30,S4,Speaker 4
        DDDDDD,Dogs,submitted,30,S5,Speaker 5
        """;
    Input input = read(export);

    assertThat(talks(input)).containsExactly("AAAAAA", "BBBBBB");
    assertThat(talk(input, "AAAAAA").title()).isEqualTo("=Owls");
    assertThat(talk(input, "BBBBBB").speakers()).containsExactly("Speaker 2 (S3)", "Speaker 1");
    assertThat(notes(input)).contains("1 rejected, 1 submitted");
    assertThat(talks(read(export.replaceAll("confirmed|accepted", "withdrawn"))))
        .containsExactly("DDDDDD");
  }

  @Test
  void pretalxJson() {
    Input export =
        read(
            """
            [{"ID":"AAAAAA","Proposal title":"Owls","Proposal state":"accepted","Track":{"de":"Vögel","en":"Birds"},"Speaker names":["Doe, Jane"]},
             {"ID":"BBBBBB","Proposal title":"Bats","Proposal state":"canceled","Track":null}]""");
    String page =
        """
        {"count":1,"results":[{"code":"AAAAAA","title":"Owls","duration":20,"state":"confirmed",
         "speakers":[{"code":"S1","name":"Speaker 1"}],"track":{"id":1,"name":{"en":"Birds"}}}]}""";

    assertThat(talks(export)).containsExactly("AAAAAA");
    assertThat(talk(export, "AAAAAA").track()).hasValue("Birds");
    assertThat(talk(export, "AAAAAA").speakers()).containsExactly("Doe, Jane");
    assertThat(talk(read(page), "AAAAAA").speakers()).containsExactly("Speaker 1");
    assertThat(talk(read(page), "AAAAAA").track()).hasValue("Birds");
    refuses(() -> read(page.replace("\"count\":1", "\"count\":9")), "1 of 9");
  }

  @Test
  void sessionizeJsonAndItsFlatTable() {
    Input all =
        read(
            """
            {"sessions":[{"id":"1","title":"Owls","startsAt":"2027-05-01T09:00:00","endsAt":"2027-05-01T09:45:00","speakers":["u1"],"categoryItems":[5]},
                         {"id":"2","title":"Lunch","isServiceSession":true}],
             "speakers":[{"id":"u1","fullName":"Speaker 1"}],"rooms":[{"id":3,"name":"Aula"}],
             "categories":[{"title":"Track","items":[{"id":5,"name":"Birds"}]}]}""");
    Input flat =
        read(
            "Session Id,Title,Owner Email,Speaker Id,FirstName,LastName,Email\n1,Owls,o@x,u1,Speaker,1,a@x\n1,,,u2,Speaker,2,b@x");
    Talk owls = talk(all, "1");

    assertThat(talks(all)).containsExactly("1");
    assertThat(List.of(owls.speakers(), owls.track(), owls.minutes()))
        .containsExactly(List.of("Speaker 1"), Optional.of("Birds"), OptionalInt.of(45));
    assertThat(all.conference().rooms()).extracting(Room::id).containsExactly("Aula");
    assertThat(talk(flat, "1").speakers()).containsExactly("Speaker 1", "Speaker 2");
  }

  @Test
  void halfnarpCountsSeconds() {
    Talk talk =
        talk(
            read(
                "[{\"event_id\":7,\"title\":\"Owls\",\"speaker_names\":\"A, B\",\"duration\":1800}]"),
            "7");

    assertThat(talk.minutes()).hasValue(30);
    assertThat(talk.speakers()).containsExactly("A", "B");
  }

  @Test
  void frabAbstractsInHtmlBecomeText() {
    String html =
        FRAB.replace(
            "So <b>very</b> loud", "<![CDATA[<p>One <a href='x'>&amp;</a></p> <p>two</p>]]>");

    assertThat(talk(read(html), "7").description()).isEqualTo("One &\ntwo");
  }

  @Test
  void frabIsReadLeniently(@TempDir Path folder) {
    Input input =
        read(
            "code,voter,score\nAB12CD,f00d,2",
            options().talks(write(folder, "schedule.xml", FRAB)));

    assertThat(ballots(input)).isEqualTo("f00d{7=2}");
    assertThat(talk(input, "7").title()).isEqualTo("Hoot <3");
    assertThat(talk(input, "7").description()).isEqualTo("So very loud");
    assertThat(talk(input, "7").speakers()).containsExactly("Speaker 1", "Speaker 2");
    assertThat(input.conference().rooms()).extracting(Room::id).containsExactly("A", "B");
    assertThat(input.conference().title()).isEqualTo("Owls");
  }
}
