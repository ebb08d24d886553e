package org.slotwise.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.workbook;
import static org.slotwise.formats.internal.read.Samples.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.model.InvalidInputException;

/** Damaged and oversized files give a message. */
class HostileInputTest {
  private static final List<String> SAMPLES =
      List.of(
          "attendee,talk,score,weight\nAnn,\"a, b\",1.5,2\nAnn,c,1e1,2\nBob,c,\"2,5\",1\n",
          "name;a;b;c\nAnn;yes;maybe;\nBob;no;x;1st\nTotal;1;2;3\n",
          "Timestamp,Email,Rate [a],Rate [b],Talks\n3/4/2027 9:00:00,a@x,1,,\"a, b\"\n2027/05/01 3:04:05 PM GMT+2,a@x,5,3,a;b\n",
          "1 2 3\n2 4\n\n3\n",
          ",May 2027,,\n,9:00,10:00,9:00\nAnn,OK,,(OK)\nCount,1,0,1\n",
          "id,title,speakers,minutes,required,position,state\na,Owls,\"A B, C D\",1:30,yes,0.5,accepted\nb,Bats,A B,45 min,no,1,draft\n",
          "id,date,start,end,block,rooms,timezone\n1,21/5/2027,9:00,9:30 am,x,2,Europe/Berlin\n2,,23:30+01:00,0.01041,x,3,\n",
          "Day,Time,Hall,Lab\n20.5.2027,9:00-9:45,Owls,\"Bats\nKim Lee\"\n,12:00-1:00,Lunch,Lunch\n",
          "title,speakers,room,start,end,decision\nOwls,\"A &amp; B (x, y)\",Hall,2027-05-20 9:00,9:45,accept\nBats,C|D,Lab,2027-05-20T09:10+02:00,,\n",
          "BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Owls\nDTSTART;TZID=Europe/Oslo:20270520T090000\nDURATION:PT45M\nLOCATION:Hall\nEND:VEVENT\nEND:VCALENDAR\n",
          "name,1st choice,Choice 2,Will you go to a?,Will you go to b?\nAnn,a,b,yes,no\nBob,b,c,no,\n",
          "talk,votes\na,12\nb,3\n",
          "id,capacity,features\nA,\"1,200\",x;y\nB,20,\n",
          "rule,subject,target\nunavailable,a,21.5.2027 9:00/10:00\npin,talk:a,1\n",
          "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# NUMBER CATEGORIES: 2\n# CATEGORY NAME 1: Yes\n2: {1,2},3\n1: {},{1}\n",
          "2\n1,Hoot\n2,Nest\n3,3,2\n2,2,1\n1,{1,2}\n",
          "META\nkey;value\nvote_type;scoring\nnum_votes;1\nPROJECTS\nproject_id;name\n7;A\n9;B\nVOTES\nvoter_id;vote;points\nv;9,7;3,1\n",
          "[{\"event_id\":7,\"title\":{\"en\":\"Owls\"},\"speaker_names\":[\"A\"],\"duration\":1800}]",
          "{\"sessions\":[{\"id\":\"1\",\"startsAt\":\"2027-05-01T09:00:00\",\"endsAt\":\"2027-05-01T09:45:00\",\"speakers\":[\"u\"]}],\"rooms\":[{\"id\":3}]}",
          "{\"schedule\":{\"conference\":{\"time_zone_name\":\"UTC\",\"days\":[{\"date\":\"2027-05-01\",\"rooms\":{\"A\":[{\"id\":1,\"start\":\"09:00\",\"duration\":\"00:30\"}]}}]}}}",
          "<?xml version='1.0'?><!DOCTYPE schedule [<!ENTITY a 'b'>]>" + TalkSourcesTest.FRAB);
  private static final byte[] TELLING = ",;\t\n\"{}[]<>:/-.0179e ".getBytes(UTF_8);

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 20));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void damagedTextIsReadOrRefusedWithAMessage(long seed) {
    var random = new Random(seed);
    Path talks = write(folder, "t.csv", "id,title\na,\"a, b\"\nb,Bats\nc,\n7,\n");
    for (int round = 0; round < 10; round++) {
      for (String sample : SAMPLES) {
        var options =
            random.nextInt(4) == 0
                ? options().talks(talks).ignoreUnknown(random.nextBoolean())
                : options();
        if (random.nextInt(4) == 0) {
          options.layout(List.of(Layout.values()).get(random.nextInt(Layout.values().length)));
        }
        readOrRefuse(damage(sample.getBytes(UTF_8), random), options);
      }
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aDamagedWorkbookIsReadOrRefusedWithAMessage(long seed) throws IOException {
    var random = new Random(seed);

    readOrRefuse(damage(votesWorkbook(), random), options());
    for (String part : List.of("sheet1.xml", "workbook.xml", "sharedStrings.xml", "styles.xml")) {
      readOrRefuse(repack(part, (bytes, out) -> out.write(damage(bytes, random))), options());
    }
  }

  @Test
  void xmlResolvesNoEntity() throws IOException {
    String declaration =
        "<!DOCTYPE x [<!ENTITY x SYSTEM \"%s\">]>"
            .formatted(write(folder, "own.txt", "LEAKED").toUri());
    byte[] workbook =
        repack(
            "sharedStrings.xml",
            (bytes, out) ->
                out.write(
                    new String(bytes, UTF_8)
                        .replace("<sst", declaration + "<sst")
                        .replace(">a<", ">&x;<")
                        .getBytes(UTF_8)));

    refuses(() -> read(declaration + TalkSourcesTest.FRAB.replace("Nest", "&x;")), "entities");
    assertThatThrownBy(() -> read(workbook, options()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageNotContaining("LEAKED");
    String unusedDtd =
        "<!DOCTYPE schedule SYSTEM \"%s\">".formatted(folder.resolve("absent.dtd").toUri());
    assertThat(talks(read(unusedDtd + TalkSourcesTest.FRAB))).containsExactly("7", "8");
  }

  @Test
  void refusesAWorkbookThatInflatesHugely() throws IOException {
    byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
    byte[] bomb =
        repack(
            "sheet1.xml",
            (bytes, out) -> {
              for (int i = 0; i < 10; i++) {
                out.write(megabyte);
              }
            });

    refuses(() -> read(bomb, options()), "past the limit");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    String header = "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n";
    Path sparse = folder.resolve("huge.csv");
    try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(Limit.FILE_BYTES.most() + 1L);
    }

    refuses(() -> read(sparse), "limit", "bytes");
    refuses(() -> read(header.replace(": 2", ": 3000000000")), "limit of 50,000 talks");
    refuses(
        () -> read(header + "# NUMBER VOTERS: 99999999999999999999999\n"),
        "limit of 2,000,000 attendees");
    refuses(() -> read(header + "1500000: 1,2\n1500000: 2,1\n"), "limit of 2,000,000 attendees");
    refuses(() -> read("[".repeat(1000)), "levels of nesting");
    refuses(() -> read("<schedule>".repeat(1000)), "levels of nesting");
    refuses(() -> read("1,".repeat(70_000)), "cells in one row");
    refuses(() -> read("attendee,talk\nAnn," + "x".repeat(9 << 20)), "characters in one row");
  }

  @Test
  void namesFilesThatAreNoTables() {
    refuses(
        () -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, options()), ".xls");
    refuses(() -> read("%PDF-1.7\n"), "neither text nor a workbook");
    refuses(() -> read("<html><body>Please sign in</body></html>"), "\"html\"");
  }

  private static void readOrRefuse(byte[] bytes, ReadOptions.Builder options) {
    try {
      assertThat(read(bytes, options).summary()).hasLineCount(1);
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).contains("Maybe").doesNotContain("Exception");
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(bytes, UTF_8), crash);
    }
  }

  private static byte[] damage(byte[] sound, Random random) {
    byte[] bytes = sound;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int resume =
          random.nextInt(8) == 0
              ? random.nextInt(bytes.length + 1)
              : Math.min(bytes.length, at + random.nextInt(4));
      var edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, at);
      if (random.nextBoolean()) {
        edited.write(
            random.nextInt(4) == 0 ? random.nextInt(256) : TELLING[random.nextInt(TELLING.length)]);
      }
      edited.write(bytes, resume, random.nextInt(10) == 0 ? 0 : bytes.length - resume);
      bytes = edited.toByteArray();
    }
    return bytes;
  }

  private interface Rewrite {
    void apply(byte[] part, OutputStream out) throws IOException;
  }

  private static byte[] votesWorkbook() throws IOException {
    return workbook(
        Map.of("votes", List.of(List.of("attendee", "talk", "score"), List.of("Ann", "a", 2.5))));
  }

  private byte[] repack(String partName, Rewrite rewrite) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var sound =
            new ZipFile(Files.write(folder.resolve("sound.xlsx"), votesWorkbook()).toFile());
        var out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : Collections.list(sound.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        byte[] content = sound.getInputStream(part).readAllBytes();
        if (part.getName().endsWith("/" + partName)) {
          rewrite.apply(content, out);
        } else {
          out.write(content);
        }
      }
    }
    return bytes.toByteArray();
  }
}
