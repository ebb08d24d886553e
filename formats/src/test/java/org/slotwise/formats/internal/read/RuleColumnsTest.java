package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleColumnsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheRest() {
    write(
        folder,
        "talks.csv",
        "id,speakers,track,type,tags\na,Kim Lee,Data,Workshop,remote\nb,Kim Lee,Data,Talk,\nc,Max Roth,Web,Talk,remote;new");
    write(
        folder,
        "slots.csv",
        "id,start,end,rooms\nS1,2027-06-07 09:00,10:00,2\nS2,2027-06-07 18:00,19:00,2");
    write(folder, "settings.csv", "setting,value\ntime-zone,Europe/Berlin");
  }

  private String rules(String row) {
    write(folder, "rules.csv", "rule,subject,target,cost,time_zone\n" + row);
    return read(folder).conference().rules().stream()
        .map(rule -> rule + rule.cost().map(cost -> " @" + cost).orElse(""))
        .collect(joining(" + "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          unavailable,kim lee,00:00/09:00 America/Los_Angeles => unavailable Kim Lee 00:00/09:00 America/Los_Angeles
          unavailable,a,10pm - 8:00 (america/new york) => unavailable a 22:00/08:00 America/New_York
          available,a,9:00-17:00;S1,,Asia/Tokyo => available a 09:00/17:00 Asia/Tokyo;S1
          available,a,09:00+02:00/17:00+02:00 => available a 09:00/17:00 +02:00
          available,a,09:00/17:00 UTC-7 => available a 09:00/17:00 -07:00
          available,a,9:00 -17:00 => available a 09:00/17:00
          unavailable,a,7 June 2027 PDT => unavailable a 2027-06-07 -07:00
          pin,a,2027-06-07T02:00-05:00 => pin a 2027-06-07T02:00-05:00
          pin,a,02:00 -05:00 => pin a 02:00 -05:00
          pin,a,02:00 UTC-5 => pin a 02:00 -05:00
          Same Room,Track: data;tag:REMOTE,,2.5 => same-room track:Data;tag:remote @2.5
          same_day,track:*,,hard => same-day track:*
          apart,a;b => apart a;b
          alone,a;b,,1 => alone a @1 + alone b @1
          room,type:talk;c,1,3 => room type:Talk;c 1 @3
          rest,max roth,1h30 => rest speaker:Max Roth 90
          daily,ALL,2.0 => daily all 2
          reserved,room:1,type:workshop => reserved room:1 type:Workshop
          """)
  void passesEveryPartOn(String row, String expected) {
    assertThat(rules(row)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          unavailable,a,09:00/10:00 IST => "IST" is no time zone
          unavailable,a,09:00 IST/10:00 IST => "IST" is no time zone
          unavailable,a,09:00/10:00,,Mars/Olympus => "Mars/Olympus" is no time zone
          unavailable,a,09:00/10:00 UTC,,Asia/Tokyo => at once
          pin,a,10:00-10:30 => is a range of times
          pin,a,2027-06-07 09:00-10:00 => is a range of times
          alone,a,,a lot => "a lot" is not a number
          alone,a,,-1 => negative
          unavailble,a,S1 => correct it to "unavailable"
          avaliable,a,S1 => correct it to "available"
          prefer,a,S1 => use one of those
          gap,a,10 => use one of those
          inavailable,a,S1 => correct it to "unavailable"
          unreserved,1,a => use one of those
          """)
  void refusesWhatItWouldLose(String row, String cause) {
    refuses(() -> rules(row), "line 2", cause);
  }

  @Test
  void saysWhenSlotsWithoutAZoneMeetAnOffset() {
    write(
        folder,
        "rules.csv",
        "rule,subject,target\nunavailable,a,2027-06-07T10:00+02:00/2027-06-07T11:00+02:00");
    assertThat(read(folder).notes()).isEmpty();

    write(folder, "settings.csv", "setting,value");
    assertThat(read(folder).notes()).singleElement().asString().contains("UTC", "--time-zone");
  }

  @Test
  void refusesAColumnThatWouldChangeARule() {
    write(folder, "rules.csv", "rule,subject,target,until,why\nunavailable,a,S1,S2,travel");
    refuses(() -> read(folder), "line 2", "\"S2\"", "would be lost");
  }
}
