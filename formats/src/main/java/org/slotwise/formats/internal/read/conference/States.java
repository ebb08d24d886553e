package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Undecided;
import org.slotwise.formats.internal.read.cell.State;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.text.Words;

/**
 * Keeps the proposals that are to be scheduled. Those turned down or withdrawn never are. Those
 * still open, or in a state that is not known, are only while none is accepted, or on request.
 */
public final class States<T> {
  private static final String BLANK = "without a state";

  private final String file;
  private final Reading reading;
  private final Function<T, String> stateOf;
  private final List<T> proposals;
  private final boolean anyAccepted;
  private final Undecided undecided;

  /** A state is a word such as "accepted", or empty. */
  public States(List<T> proposals, Function<T, String> stateOf, String file, Reading reading) {
    this.proposals = proposals;
    this.stateOf = stateOf;
    this.file = file;
    this.reading = reading;
    anyAccepted = proposals.stream().anyMatch(proposal -> of(proposal) == State.ACCEPTED);
    undecided =
        reading.options().undecided().orElse(anyAccepted ? Undecided.SKIP : Undecided.ACCEPT);
  }

  /** Like {@link State#of}, but also knows the states that the options call accepted. */
  static State of(String cell, ReadOptions options) {
    return options.accepted().stream().map(Text::folded).anyMatch(Text.folded(cell)::equals)
        ? State.ACCEPTED
        : State.of(cell);
  }

  /** Those to schedule. Votes that name one of the others can then be told why it is missing. */
  public List<T> keep(Function<T, List<String>> namesOf) {
    if (proposals.stream().map(stateOf).allMatch(String::isEmpty)) {
      return proposals;
    }
    Predicate<T> stays =
        proposal ->
            of(proposal) == State.ACCEPTED || (isOpen(proposal) && undecided != Undecided.SKIP);
    List<T> kept = proposals.stream().filter(stays).toList();
    if (kept.isEmpty()) {
      throw Faults.in(
          file,
          "No talk is left to schedule: %s.".formatted(census(proposal -> true)),
          "export the accepted ones, or name their states with --accepted.");
    }
    String all = census(proposal -> true);
    proposals.stream()
        .filter(stays.negate())
        .forEach(
            proposal ->
                reading.leaveOut(
                    namesOf.apply(proposal),
                    new Reading.LeftOut(label(proposal), isOpen(proposal), all)));
    report(census(stays.negate()));
    return kept;
  }

  /** Under {@code --undecided choose}, an accepted talk must run and an open one may. */
  public Optional<Boolean> required(T proposal) {
    return undecided == Undecided.CHOOSE && anyAccepted
        ? Optional.of(!isOpen(proposal))
        : Optional.empty();
  }

  private void report(String leftOut) {
    String open = census(this::isOpen);
    String advice =
        proposals.stream()
                .anyMatch(
                    proposal -> of(proposal) == State.UNKNOWN && !stateOf.apply(proposal).isEmpty())
            ? " If a state means accepted, name it with --accepted."
            : "";
    if (!leftOut.isEmpty()) {
      boolean skipped = !open.isEmpty() && undecided == Undecided.SKIP;
      reading.note(
          file,
          "Left out talks by their state: %s.".formatted(leftOut)
              + (skipped
                  ? " To fill the other places from those still open, pass --undecided choose."
                      + advice
                  : ""));
    }
    if (!open.isEmpty() && undecided != Undecided.SKIP) {
      String why =
          !anyAccepted
              ? "No talk is accepted yet, so kept"
              : undecided == Undecided.CHOOSE
                  ? "The accepted talks must run. The other places go to the best of"
                  : "Took for accepted";
      reading.note(file, "%s those still open: %s.%s".formatted(why, open, advice));
    }
  }

  private String census(Predicate<T> which) {
    var counts = new TreeMap<String, Integer>();
    proposals.stream()
        .filter(which)
        .forEach(proposal -> counts.merge(label(proposal), 1, Integer::sum));
    return Words.shown(
        counts.entrySet().stream()
            .map(state -> state.getValue() + " " + state.getKey())
            .collect(joining(", ")),
        300);
  }

  private String label(T proposal) {
    String state = stateOf.apply(proposal);
    return state.isEmpty()
        ? BLANK
        : of(proposal) == State.UNKNOWN ? quote(state) : Text.folded(state);
  }

  private boolean isOpen(T proposal) {
    return !of(proposal).isDecided();
  }

  private State of(T proposal) {
    return of(stateOf.apply(proposal), reading.options());
  }
}
