package org.slotwise.internal.reports.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.slotwise.model.Source;
import org.slotwise.result.BrokenRule;

/** A broken rule, or one member of a conflict. */
public record Finding(String message, Optional<Source> source, List<String> talks, BigDecimal cost)
    implements BrokenRule {
  public Finding(String message, Optional<Source> source, String... talks) {
    this(message, source, List.of(talks), BigDecimal.ZERO);
  }

  @Override
  public String toString() {
    return source.map(where -> where + ": ").orElse("") + message;
  }
}
