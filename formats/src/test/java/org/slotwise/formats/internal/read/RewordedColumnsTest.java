package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;
import org.slotwise.model.InvalidInputException;

/**
 * The columns of a known conference are renamed, translated, shuffled and joined by others. It
 * reads the same, or the reader speaks up, and then a map of the renamed columns settles it.
 */
class RewordedColumnsTest {
  /** The first names are in use somewhere. The last is in no word list. */
  private record Column(String meaning, List<String> names, List<String> cells) {
    Column(String meaning, String names, String cells) {
      this(meaning, List.of(names.split("\\|", -1)), List.of(cells.split("\\|", -1)));
    }
  }

  private static final List<Column> TALKS =
      List.of(
          new Column("id", "id|Talk ID|#|Code|Proposal code|Nummer|Tunnus", "11|12|13|14"),
          new Column(
              "title",
              "title|Title of Session|Vortragstitel|Titre de la proposition|Título|タイトル|Otsikko",
              "Why owls hoot|Bats at home|Cats and us|Dogs"),
          new Column(
              "speakers",
              "speakers|Name of presenter|Namen der Vortragenden|Intervenant·e·s|Palestrante|発表者|Puhujat",
              "Kim Lee, Max Roth|Kim Lee|Ida Falk;Ole Berg|Max Roth"),
          new Column(
              "minutes", "minutes|Session Duration|Dauer|Durée (min)|Duração|Kesto", "30|45|30|60"),
          new Column(
              "state",
              "state|Decision|Einreichungsstatus|Statut|Estado|Tila",
              "accepted|confirmed|accepted|rejected"),
          new Column(
              "track",
              "track|Session track|Themenbereich|Parcours|Trilha|Linja",
              "Birds|Pets|Pets|Pets"));

  private static final List<Column> VOTES =
      List.of(
          new Column(
              "attendee",
              "attendee|Participant ID|Teilnehmer|Votant|Deelnemer|参加者|Osallistuja",
              "p1|p1|p2|p2|p3|p3"),
          new Column("talk", "talk|Paper|Vortrag|Charla|Session ID|Esitys", "t1|t2|t1|t3|t2|t3"),
          new Column("score", "score|Rating|Bewertung|Puntuación|Stars|Pisteet", "5|3|0|4|4|4"));

  private static final List<Column> EXTRAS =
      List.of(
          new Column("", "Comments|Bemerkung|Muuta", "see me|none so far|good|call back|fine|late"),
          new Column("", "Country|Land|Maa", "NO|NO|FI|FI|DE|DE"),
          new Column(
              "",
              "Website|Link",
              "x.example/1|x.example/2|x.example/3|x.example/4|x.example/5|x.example/6"),
          new Column("", "Level|Taso", "3|1|2|2|1|3"),
          new Column("", "Recording ok?|Tallenne", "yes|no|yes|yes|no|no"),
          new Column(
              "",
              "Created|Luotu",
              "2027-01-02 10:11:12|2027-01-03 10:11:12|2027-01-04 10:11:12|2027-01-05 10:11:12|2027-01-06 10:11:12|2027-01-07 10:11:12"));

  private static final String TALKS_READ =
      "11 Why owls hoot [Kim Lee, Max Roth] 30 Birds|12 Bats at home [Kim Lee] 45 Pets|13 Cats and us [Ida Falk, Ole Berg] 30 Pets";
  private static final String VOTES_READ = "p1{t1=5, t2=3} p2{t3=4} p3{t2=4, t3=4}";

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 30));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void talksAndVotesReadTheSameOrRaiseAQuestion(long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    for (int round = 0; round < 10; round++) {
      check(TALKS, TALKS_READ, random);
      check(VOTES, VOTES_READ, random);
    }
  }

  private static void check(List<Column> own, String expected, Random random) {
    var columns = new ArrayList<>(own);
    EXTRAS.stream().filter(unused -> random.nextInt(4) == 0).forEach(columns::add);
    Collections.shuffle(columns, random);
    var names =
        columns.stream()
            .map(column -> column.names().get(random.nextInt(column.names().size())))
            .toList();
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    var table = new StringBuilder(String.join(separator, names));
    for (int row = 0; row < own.get(0).cells().size(); row++) {
      int at = row;
      table.append(
          columns.stream()
              .map(column -> '"' + column.cells().get(at) + '"')
              .collect(joining(separator, "\n", "")));
    }
    var mapped = options();
    var unknown = new ArrayList<String>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (!column.meaning().isEmpty()) {
        mapped.map(names.get(i), column.meaning());
        if (column.names().indexOf(names.get(i)) == column.names().size() - 1) {
          unknown.add(names.get(i));
        }
      }
    }
    try {
      Input input = read(table.toString());
      if (!describe(input).equals(expected)) {
        // What cannot be known must at least be named, and never be read as something else.
        assertThat(input.conference().ballots().size() > 0)
            .as("%s", table)
            .isEqualTo(own.equals(VOTES));
        assertThat(own).as("%s\n%s", table, describe(input)).isEqualTo(TALKS);
        assertThat(input.conference().talks()).as("%s", table).hasSize(3);
        assertThat(input.columns())
            .as("%s", table)
            .filteredOn(column -> column.meaning().equals("ignore"))
            .extracting(InputColumn::name)
            .containsAnyElementsOf(unknown);
        assertThat(unknown.contains("Puhujat"))
            .as("%s", table)
            .isEqualTo(notes(input).contains("--map \"Puhujat=speakers\""));
      }
    } catch (InvalidInputException question) {
      assertThat(unknown).as("%s\n%s", table, question).isNotEmpty();
      assertThat(question).as("%s", table).hasMessageContaining("--map");
    }
    assertThat(describe(read(table.toString(), mapped))).as("%s", table).isEqualTo(expected);
  }

  private static String describe(Input input) {
    return input.conference().ballots().size() > 0
        ? ballots(input)
        : input.conference().talks().stream()
            .map(
                talk ->
                    "%s %s %s %s %s"
                        .formatted(
                            talk.id(),
                            talk.title(),
                            talk.speakers(),
                            talk.minutes().orElse(0),
                            talk.track().orElse("")))
            .collect(joining("|"));
  }
}
