package org.slotwise.internal.reports.check;

import java.util.Optional;
import org.slotwise.model.Source;
import org.slotwise.result.Violation;

/** A broken rule, or one member of a conflict. */
public record Finding(String message, Optional<Source> source) implements Violation {
  @Override
  public String toString() {
    return source.map(where -> where + ": ").orElse("") + message;
  }
}
