package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.scores;
import static org.slotwise.formats.internal.read.Samples.write;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions.Cells;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.model.Ballots;

class LayoutsTest {
  @TempDir Path folder;

  /** A bar stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          attendee,talk|Ann,a|Ann,b|Bob,                      => Ann{a=1, b=1} Bob{}
          attendee,talk,score|Ann,a,|Ann,b,2|Bob,,            => Ann{b=2} Bob{}
          attendee,talk,weight|Ann,a,2|Ann,b,2.0|Bob,a,       => Ann*2{a=1, b=1} Bob{a=1}
          attendee,talk,rank|Ann,a,2|Ann,b,1|Bob,c,1|Bob,a,1  => Ann{a=1, b=2} Bob{a=1, c=1}
          attendee,talk,bid|Ann,a,Yes|Ann,b,maybe|Ann,c,no    => Ann{a=2, b=1}
          attendee,talk,bid|Ann,a,yes|Ann,b,conflict          => Ann{a=1}
          attendee,talk,bid|Ann,a,maybe                       => Ann{a=1}
          attendee,talk,My rating|Ann,a,3|Ann,b,conflict      => Ann{a=3}
          attendee,talk,age|Ann,a,30|Ann,b,30|Bob,a,40        => Ann{a=1, b=1} Bob{a=1}
          attendee,show,score|Ann,a,3|Bob,a,1                 => Ann{a=3} Bob{a=1}
          judge,talk,score|Ann,a,3                            => Ann{a=3}
          attendee,talks|Ann,7|Ann,9|Bob,7                    => Ann{7=1, 9=1} Bob{7=1}
          attendee,a,b|Ann,3,0|Bob,,1.5|Cy,,                  => Ann{a=3} Bob{b=1.5} Cy{}
          attendee,weight,a,b|Ann,2,3,3                       => Ann*2{a=3, b=3}
          id,1,2,3|10,5,0,4|11,1,1,0                          => 10{1=5, 3=4} 11{1=1, 2=1}
          ,a,b|Ann,x,|Bob,✓,TRUE                              => Ann{a=1} Bob{a=1, b=1}
          ,a,b|Student,1,0|Bob,0,1                            => Student{a=1} Bob{b=1}
          guest,a,b|Ann,1,0|Bob,0,1                           => Ann{a=1} Bob{b=1}
          a,b,c|1,0,1|0,0,2                                   => 1{a=1, c=1} 2{c=2}
          1,2,3|1,0,1|0,0,2                                   => 1{1=1, 3=1} 2{3=2}
          name,Workshop,Keynote|Ann,1,0|Bob,0,1               => Ann{Workshop=1} Bob{Keynote=1}
          name,a,b,dept,Total|Ann,1,0,HR,1|Bob,1,1,IT,2       => Ann{a=1} Bob{a=1, b=1}
          name,a,b|Ann,Must see,Interested|Bob,No,Interested  => Ann{a=2, b=1} Bob{b=1}
          name,a,b|Ann,5 - Great,1 - Dull                     => Ann{a=5, b=1}
          name (scores),a,b|Ann,2,1                           => Ann{a=2, b=1}
          name (ranks),a,b|Ann,2,1                            => Ann{b=1}
          name,a,b,c|Ann,2nd,1st,                             => Ann{a=1, b=2}
          attendee,talks|Ann,a;b|Bob,|Cy,b                    => Ann{a=1, b=1} Bob{} Cy{b=1}
          attendee,talk|Ann,1;2|Bob,2                         => Ann{1=1, 2=1} Bob{2=1}
          attendee,talks|Ann,"7,9"|Bob,9                      => Ann{7=1, 9=1} Bob{9=1}
          attendee,talks|Ann,7,9,11|Bob,9                     => Ann{11=1, 7=1, 9=1} Bob{9=1}
          attendee,wishlist|Ann,"1,2"|Bob,2                   => Ann{1=1, 2=1} Bob{2=1}
          attendee,t1|Ann,3|Bob,2                             => Ann{t1=3} Bob{t1=2}
          name,a,b|Ann,Second choice,First choice             => Ann{b=1}
          Timestamp,Score,Pick|1/1/2027 9:00,0,"A, B"         => 1{A=1, B=1}
          user,item,vote,timestamp|u,a,1,1800000001|u,a,2,1800000000 => u{a=1}
          1 2|1 3|1 4|1 5                                     => 1{1=1, 2=1} 2{1=1, 3=1} 3{1=1, 4=1} 4{1=1, 5=1}
          attendee,Code,Design,Email|Ann,3,0,1|Bob,0,2,2      => Ann{Code=3, Email=1} Bob{Design=2, Email=2}
          badge,t1,t2|1001,1,0|1002,0,2.5                     => 1001{t1=1} 1002{t2=2.5}
          uid,t1,t2|0,1,0|4,0,1|2,1,0|9,0,1|12,1,0            => 0{t1=1} 4{t2=1} 2{t1=1} 9{t2=1} 12{t1=1}
          t1,t2|5,1|7,0|9,1                                   => 1{t1=5, t2=1} 2{t1=7} 3{t1=9, t2=1}
          name,number,t1,t2|Ann,1001,1,0|Bob,1002,0,1         => 1001{t1=1} 1002{t2=1}
          Title,Owls,Date,May|attendee,talk,score|Ann,t1,2    => Ann{t1=2}
          Surname,Your picks|Doe,t1;t2|Roe,t2                 => Doe{t1=1, t2=1} Roe{t2=1}
          workshop,owls|workshop|value                        => 1{owls=1, workshop=1} 2{workshop=1} 3{value=1}
          attendee;talks|Ann;a;b|Bob;b                        => Ann{a=1, b=1} Bob{b=1}
          name,1st choice,2nd choice|Ann,b,a|Bob,c,c          => Ann{a=1, b=2} Bob{c=2}
          01 02 ||02|03 01 02                                 => 1{01=1, 02=1} 2{02=1} 3{01=1, 02=1, 03=1}
          7,9|9|1,7,9                                         => 1{7=1, 9=1} 2{9=1} 3{1=1, 7=1, 9=1}
          1,2,3|2,3,4|1,3,5                                   => 1{1=1, 2=1, 3=1} 2{2=1, 3=1, 4=1} 3{1=1, 3=1, 5=1}
          a b|b c                                             => 1{a=1, b=1} 2{b=1, c=1}
          Owl talk;Bat talk|Bat talk                          => 1{Bat talk=1, Owl talk=1} 2{Bat talk=1}
          """)
  void detects(String text, String expected) {
    assertThat(ballots(read(text.replace('|', '\n')))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          ` `                                                 => empty
          attendee,talk,score                                 => no votes
          attendee,talk,score|Ann,a,-1                        => line 2: The score "-1" is negative
          attendee,talk,score|Ann,a,lots                      => line 2: The score "lots" is not a number
          attendee,talk,score|Ann,a,NaN                       => "NaN" is not a number
          attendee,talk,score|Ann,a,1e300                     => too large
          attendee,talk,score|Ann,a,2|Ann,b,yes               => line 3: The score "yes" is not a number
          attendee,talk,score|Ann,a,2|Ann,b,n/a               => "n/a" is not a number
          attendee,a,b|Ann,1,abc                              => "abc" is not a number
          attendee,a,b|Ann,1,abc|Bob,0,3|Cy,0,abd             => "abc" is not a number
          attendee,a,b|Ann,1,-2                               => negative
          attendee,talk,score|Ann,a,1|Bob,a,1|Ann,a,2         => line 4: "Ann" votes twice for "a", and this duplicate conflicts with line 2
          attendee,a,b|Ann,1,0|Ann,0,1                        => conflicts with line 2
          attendee,talk,weight|Ann,a,1|Ann,b,2                => weight
          attendee,talk,score|Ann,a,1|,b,1                    => line 3: This vote names no attendee
          attendee,talk,score|Ann,,1                          => names no talk
          attendee,score|Ann,1|Ann,2                          => lacks a column
          talk,score|a,1|a,2                                  => lacks a column
          talk,Ann,Bob|a,1,0|b,1,1                            => lacks a column
          attendee,talk,rank|Ann,a,0|Ann,b,1                  => ranks start at 1
          attendee,talk,keenness|Ann,a,3|Ann,b,1|Bob,a,1      => --column
          attendee,talk,priority|Ann,a,3|Ann,b,1              => --cells ranks
          attendee,a,b,c|Ann,1,2,3|Bob,2,1,                   => --cells ranks
          attendee,a,a|Ann,1,0                                => Two columns
          attendee,a,,b|Ann,1,1,0                             => no name
          Ann,a|Ann,b|Bob,a|Bob,c                             => --layout
          Ann,1,2|Bob,2,3,4                                   => --layout
          attendee talk|a b|c d                               => --layout
          Our poll|1 2|2 3                                    => --layout
          1 2 3|3 2 1                                         => --cells ranks
          """)
  void refusesWithTheCause(String text, String cause) {
    refuses(() -> read(text.replace('|', '\n')), cause);
  }

  @Test
  void optionsSettleRanksOrScores() {
    String wide = "attendee,a,b,c\nAnn,1,2,3\nBob,2,1,\n";

    assertThat(ballots(read(wide, options().cells(Cells.SCORES))))
        .isEqualTo("Ann{a=1, b=2, c=3} Bob{a=2, b=1}");
    assertThat(ballots(read(wide, options().cells(Cells.RANKS))))
        .isEqualTo("Ann{a=2, b=1} Bob{a=1, b=2}");
    assertThat(ballots(read(wide, options().scores(scores(5))))).isEqualTo("Ann{a=5} Bob{b=5}");
    assertThat(ballots(read("1 2 3\n3 2 1", options().cells(Cells.RANKS))))
        .isEqualTo("1{1=2, 2=1} 2{2=1, 3=2}");
    refuses(() -> read("attendee,talk,score\nAnn,a,4", options().scores(scores(2, 1))), "--scores");
  }

  @Test
  void optionsSettleTheLayout() {
    assertThat(ballots(read("Ann,a\nAnn,b\nBob,a\nBob,c", options().layout(Layout.LONG))))
        .isEqualTo("Ann{a=1, b=1} Bob{a=1, c=1}");
    assertThat(ballots(read("Ann,1,2\nBob,2,3,4", options().layout(Layout.LISTS))))
        .isEqualTo("Ann{1=1, 2=1} Bob{2=1, 3=1, 4=1}");
    assertThat(ballots(read("7,8\n3,4", options().layout(Layout.WIDE)))).isEqualTo("1{7=3, 8=4}");
    assertThat(ballots(read("a,b\n1,0", options().layout(Layout.LINES))))
        .isEqualTo("1{a=1, b=1} 2{0=1, 1=1}");
    String keen = "attendee,talk,keenness\nAnn,a,5\nAnn,b,2";
    assertThat(ballots(read(keen, options().column("keenness")))).isEqualTo("Ann{a=5, b=2}");
    assertThat(ballots(read(keen, options().column("talk")))).isEqualTo("Ann{a=1, b=1}");
  }

  @Test
  void scoresCategoriesAsTold() {
    String wide = "name,a,b,c\nAnn,dull,great,fine\nBob,fine,fine,dull";
    String bids = "attendee,talk,bid\nAnn,a,yes\nAnn,b,no";

    refuses(() -> read(wide), "--categories");
    assertThat(ballots(read(wide, options().categories(List.of("Great", "fine", "dull")))))
        .isEqualTo("Ann{b=2, c=1} Bob{a=1, b=1}");
    assertThat(ballots(read(bids, options().scores(scores(3, 1))))).isEqualTo("Ann{a=3}");
  }

  @Test
  void ranksCountTheTalksThatNobodyRanked() {
    Path talks = write(folder, "t.csv", "id\na\nb\nc\nd");

    assertThat(ballots(read("attendee,talk,rank\nAnn,b,1\nAnn,a,2", options().talks(talks))))
        .isEqualTo("Ann{a=2, b=3}");
  }

  @Test
  void unknownTalksAreRefusedOrDroppedAndCounted() {
    Path talks = write(folder, "t.csv", "id,title\nt1,Owls at night\nt2,Twins\nt3,Twins");
    String votes = "attendee,talk\nAnn,OWLS  at night\nAnn,Owls at nihgt!\nBob,Owls at nihgt!";

    refuses(
        () -> read(votes, options().talks(talks)),
        "line 3",
        "correct it to \"Owls at night\"",
        "--ignore-unknown");
    refuses(() -> read("attendee,talk\nAnn,Twins", options().talks(talks)), "\"t2\", \"t3\"");
    Input input = read(votes, options().talks(talks).ignoreUnknown(true));
    assertThat(ballots(input)).isEqualTo("Ann{t1=1} Bob{}");
    assertThat(notes(input)).contains("Dropped 2 votes for 1 talk");
  }

  @Test
  void rowsInAnyOrderGiveEachAttendeeTheirOwnVotes() {
    var random = new Random(1);
    var rows = new ArrayList<String>();
    var expected = new HashMap<String, Map<String, BigDecimal>>();
    for (int attendee = 0; attendee < 2000; attendee++) {
      for (int talk : random.ints(0, 500).distinct().limit(1 + random.nextInt(9)).toArray()) {
        var score = BigDecimal.valueOf(1 + random.nextInt(999_999_999));
        rows.add("A" + attendee + ",t" + talk + "," + score);
        expected.computeIfAbsent("A" + attendee, unused -> new HashMap<>()).put("t" + talk, score);
      }
    }
    Collections.shuffle(rows, random);

    Ballots ballots =
        read("attendee,talk,score\n" + String.join("\n", rows)).conference().ballots();

    assertThat(
            IntStream.range(0, ballots.size())
                .boxed()
                .collect(Collectors.toMap(ballots::attendee, ballots::scores)))
        .isEqualTo(expected);
  }

  @Test
  void readsPositionsOnALine() {
    Path talks = write(folder, "t.csv", "id,position\na,0\nb,10");
    String votes = "attendee,position\nAnn,2.5";

    assertThat(ballots(read(votes, options().talks(talks).span(BigDecimal.TEN))))
        .isEqualTo("Ann{a=7.5, b=2.5}");
    refuses(() -> read(votes, options().talks(talks)), "line 2", "--span");
    refuses(
        () -> read(votes + "\nAnn,3", options().talks(talks).span(BigDecimal.TEN)),
        "conflicts with line 2");
    refuses(() -> read(votes), "--talks");
  }
}
