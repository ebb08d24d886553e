package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Program;

/**
 * What the last solve proved, which holds for as long as its input does.
 *
 * @param problem the {@link Fingerprint#ofProblem fingerprint} of the outline that it solved
 * @param votes the {@link Electorate#revision revision} of its ballots
 * @param pins the places that it had to keep
 * @param best the value less cost that no program exceeds, if it proved one
 */
public record Proof(
    String problem, long votes, Program pins, BigDecimal bound, Optional<BigDecimal> best) {
  private static final String SETTING = "proof";

  /** The names of these fields are part of the database's format. */
  record Document(
      String problem,
      long votes,
      List<ProgramDocument.Entry> pins,
      BigDecimal bound,
      @Nullable BigDecimal best) {}

  void save(Sql sql) {
    var places = pins.placements().stream().map(ProgramDocument.Entry::of).toList();
    Settings.put(
        sql,
        SETTING,
        Documents.write(new Document(problem, votes, places, bound, best.orElse(null))));
  }

  static Optional<Proof> load(Sql sql) {
    return Optional.of(Settings.get(sql, SETTING))
        .filter(text -> !text.isEmpty())
        .map(text -> Documents.read(text, Document.class))
        .map(
            stored ->
                new Proof(
                    stored.problem(),
                    stored.votes(),
                    Program.of(
                        stored.pins().stream().map(ProgramDocument.Entry::toPlacement).toList()),
                    stored.bound(),
                    Optional.ofNullable(stored.best())));
  }
}
