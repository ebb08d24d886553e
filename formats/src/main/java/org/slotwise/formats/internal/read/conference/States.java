package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/**
 * Keeps the proposals that are to be scheduled. Those turned down or withdrawn never are, and those
 * still under review only while none has been accepted.
 */
public final class States {
  private static final Set<String> ACCEPTED =
      Set.copyOf(
          Text.words(
              "accepted accept confirmed acceptqueue angenommen bestatigt accepte acceptee confirme confirmee aceptada confirmada"));
  private static final Set<String> UNDECIDED =
      Set.copyOf(
          Text.words(
              "submitted nominated pending waitlisted inreview underreview eingereicht soumis soumise enviada"));
  private static final Set<String> GONE =
      Set.copyOf(
          Text.words(
              """
              rejected reject declined declinequeue canceled cancelled withdrawn draft deleted abgelehnt
              abgesagt zuruckgezogen entwurf geloscht rejete rejetee refuse refusee annule annulee retire
              retiree brouillon rechazada cancelada retirada"""));

  private States() {}

  public static <T> List<T> keep(
      List<T> proposals, Function<T, String> stateOf, String file, Reading reading) {
    boolean decided =
        proposals.stream().map(stateOf).map(Text::letters).anyMatch(ACCEPTED::contains);
    var kept = new ArrayList<T>();
    var leftOut = new TreeMap<String, Integer>();
    for (T proposal : proposals) {
      String state = Text.letters(stateOf.apply(proposal));
      if (GONE.contains(state) || (decided && UNDECIDED.contains(state))) {
        leftOut.merge(state, 1, Integer::sum);
      } else {
        kept.add(proposal);
      }
    }
    String counts =
        leftOut.entrySet().stream()
            .map(state -> state.getValue() + " " + state.getKey())
            .collect(joining(", "));
    if (kept.isEmpty() && !leftOut.isEmpty()) {
      throw Faults.in(
          file, "No talk is left to schedule: %s.".formatted(counts), "export the accepted ones.");
    }
    if (!leftOut.isEmpty()) {
      reading.note(file, "Left out talks by their state: %s.".formatted(counts));
    }
    return kept;
  }

  static List<Row> keep(List<Row> rows, Header header, Reading reading) {
    int column = header.peek(Meaning.STATE);
    if (rows.stream().map(row -> Text.letters(row.get(column))).noneMatch(States::isKnown)) {
      return rows;
    }
    header.use(column, Meaning.STATE);
    return keep(rows, row -> row.get(column), header.table().name(), reading);
  }

  private static boolean isKnown(String state) {
    return ACCEPTED.contains(state) || UNDECIDED.contains(state) || GONE.contains(state);
  }
}
