package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talk;
import static org.slotwise.formats.internal.read.Samples.write;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Input;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

class SettingsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheRest() {
    write(folder, "talks.csv", "id,Wer,minutes\na,Kim Lee,20");
    write(
        folder,
        "slots.csv",
        "id,start,end,room_ids,break\nA,2027-06-07 09:00,17:00,Hall,\nB,2027-06-07 10:00,15:00,Lab,no\n,12:00,13:00,,Lunch");
  }

  @Test
  void fillsTheConferenceAndYieldsToOptions() {
    write(
        folder,
        "settings.csv",
        "Setting;Value\ntitle;Owls\nid;owls-27\nTime Zone;Europe/Oslo\nattendance;1.200\n--step;10 min\nchangeover;5\nhop-cost;0,5\nfor;Everyone\nweighting;\nmap;Wer=speakers");

    Input input = read(folder);
    Conference own = input.conference();
    Conference overridden =
        ConferenceReader.read(
                folder,
                options()
                    .step(5)
                    .changeover(0)
                    .timeZone(ZoneId.of("Asia/Tokyo"))
                    .map("wer", "ignore")
                    .build())
            .conference();

    assertThat(List.of(own.title(), own.id(), own.attendance(), own.step(), own.changeover()))
        .containsExactly(
            "Owls", Optional.of("owls-27"), OptionalInt.of(1200), OptionalInt.of(10), 5);
    assertThat(input.settings()).isEqualTo(Map.of("hop-cost", "0.5", "for", "everyone"));
    assertThat(talk(input, "a").speakers()).containsExactly("Kim Lee");
    assertThat(own.breaks())
        .extracting(pause -> pause.name() + " " + pause.start().toOffsetDateTime())
        .containsExactly("Lunch 2027-06-07T12:00+02:00");
    assertThat(
            List.of(
                overridden.step(),
                overridden.changeover(),
                overridden.slots().get(0).start().orElseThrow().getZone().getId()))
        .containsExactly(OptionalInt.of(5), 0, "Asia/Tokyo");
    assertThat(overridden.talks().get(0).speakers()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          stpe,5 => correct it to "step"
          for,anyone => write voters or everyone
          time-zone,Berlin => "Berlin" is no time zone
          hop-cost,-1 => negative
          map,Wer => HEADING=MEANING
          map,Wer=speekers => correct it to "speakers"
          """)
  void refusesWithTheLine(String row, String cause) {
    write(folder, "settings.csv", "setting,value\n" + row);
    refuses(() -> read(folder), "settings.csv, line 2", cause);
  }

  @Test
  void carriesTheChoiceOfStates() {
    write(folder, "talks.csv", "id,state,minutes\na,oral,20\nb,submitted,20");
    write(
        folder,
        "settings.csv",
        "setting,value\nstep,5\naccepted,oral;poster\nundecided,choose\nmap,Aihe=title");
    Input input = read(folder);

    assertThat(input.conference().talks())
        .extracting(talk -> talk.required().orElseThrow())
        .containsExactly(true, false);
    assertThat(input.notes()).anyMatch(note -> note.contains("The setting map changes nothing"));

    write(folder, "settings.csv", "setting,value\nfor,voters\nfor,everyone");
    refuses(() -> read(folder), "line 3", "already on line 2");
  }

  @Test
  void leavesOtherToolsSettingsAlone() {
    write(folder, "settings.json", "{}");
    write(folder, "settings.csv", "colour,size\nred,4");

    assertThat(notes(ConferenceReader.read(folder, options().step(5).build())))
        .contains("settings.csv: Not read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.xlsx"})
  void allThatIsNewReadsBack(String name) {
    write(
        folder,
        "talks.csv",
        "id,speakers,minutes,type,tags,keywords,heading,capacity,changeover,votes\na,\"A | B;\",20,Lab,\"x, y;\",\"k, l\",Birds,12,0,2.5\nb,,30,,,,,,,");
    write(
        folder,
        "rules.csv",
        "rule,subject,target,cost\nsame-room,a;b,,2\navailable,type:Lab,22:00/08:00 America/Lima,");
    write(
        folder,
        "settings.csv",
        "setting,value\ntitle,=Owls\nid,007\ntime-zone,Europe/Oslo\nattendance,90\nstep,10\nchangeover,5\nfor,voters");
    Input first = read(folder);

    ConferenceWriter.write(first.conference(), first.settings(), folder.resolve(name));

    assertThat(describe(read(folder.resolve(name)))).isEqualTo(describe(first));
    Talk talk = talk(read(folder.resolve(name)), "a");
    assertThat(
            List.of(
                talk.speakers(),
                talk.tags(),
                talk.keywords(),
                talk.heading(),
                talk.capacity(),
                talk.changeover(),
                talk.votes()))
        .containsExactly(
            List.of("A | B"),
            List.of("x, y"),
            List.of("k", "l"),
            Optional.of("Birds"),
            OptionalInt.of(12),
            OptionalInt.of(0),
            Optional.of(new BigDecimal("2.5")));
  }

  private static List<Object> describe(Input input) {
    Conference own = input.conference();
    return List.of(
        input.settings(),
        own.title(),
        own.id(),
        own.timeZone(),
        own.attendance(),
        own.step(),
        own.changeover(),
        own.rules().stream().map(rule -> List.of(rule.toString(), rule.cost())).toList(),
        own.slots().stream()
            .map(slot -> List.of(slot.id(), slot.start(), slot.end(), slot.rooms()))
            .toList(),
        own.breaks().stream()
            .map(pause -> List.of(pause.name(), pause.start(), pause.end()))
            .toList());
  }
}
