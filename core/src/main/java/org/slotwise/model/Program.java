package org.slotwise.model;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which talk takes which place. A long talk has a placement for each of its slots, but under a step
 * each talk has one. Immutable, and not necessarily valid: checking it says.
 */
public final class Program {
  private final List<Placement> placements;

  private Program(List<Placement> placements) {
    this.placements = placements;
  }

  public static Program of(Collection<Placement> placements) {
    return new Program(List.copyOf(placements));
  }

  /** A solved program lists them by slot, then by room. */
  public List<Placement> placements() {
    return placements;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Program that && placements.equals(that.placements);
  }

  @Override
  public int hashCode() {
    return placements.hashCode();
  }

  @Override
  public String toString() {
    return placements.toString();
  }
}
