package org.slotwise.web.internal.board;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.result.MoveOption;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.view.Phrases;

/**
 * What the board shows on one target before a move. The figures are the core's.
 *
 * @param change in wishes served less the cost of soft rules; empty if neither is at stake
 * @param fit how well the talk would suit the session there, as a percentage; or empty
 * @param reason the first of {@code breaks}, in a few words
 * @param breaks the hard rules that it would newly break
 * @param details what makes up the change, and the soft rules that it would newly break
 */
public record MovePreview(
    String target,
    String label,
    String change,
    String trend,
    String fit,
    String reason,
    List<String> breaks,
    List<String> details) {
  /** {@code talk} is empty for a whole session, which takes its fit along. */
  static MovePreview of(
      BoardView board, String talk, String target, String where, MoveOption move) {
    Outline outline = board.plan().outline();
    BigDecimal net = net(move);
    boolean priced = move.cost().signum() != 0;
    List<String> details = new ArrayList<>();
    if (priced && board.hasVotes()) {
      details.add(
          "Wishes served "
              + Phrases.signed(move.gain())
              + ", cost of soft rules "
              + Phrases.signed(move.cost()));
    } else if (priced) {
      details.add("Cost of soft rules " + Phrases.signed(move.cost()));
    }
    move.broken().forEach(rule -> details.add(Reasons.about(outline, rule, talk)));
    return new MovePreview(
        target,
        move.displaced().isEmpty()
            ? where
            : where + ", in place of " + Phrases.titles(outline, move.displaced(), 2),
        board.hasVotes() || priced ? Phrases.signed(net) : "",
        List.of("loss", "even", "gain").get(net.signum() + 1),
        !talk.isEmpty() && move.fit().isPresent()
            ? Math.round(100 * move.fit().getAsDouble()) + "%"
            : "",
        move.violations().stream()
            .findFirst()
            .map(rule -> Reasons.brief(outline, rule, talk))
            .orElse(""),
        move.violations().stream().map(rule -> Reasons.about(outline, rule, talk)).toList(),
        details);
  }

  static BigDecimal net(MoveOption move) {
    return move.gain().subtract(move.cost());
  }
}
