package org.slotwise.bench.peers;

import org.slotwise.options.SolveOptions;

/** The solvers that can be compared. */
enum Peer {
  SLOTWISE("Slotwise"),
  SLOTWISE_1("Slotwise, one thread"),
  TIMEFOLD("Timefold"),
  CPSAT("CP-SAT");

  private final String title;

  Peer(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  Contestant start() {
    return switch (this) {
      case SLOTWISE -> new SlotwiseContestant(SolveOptions.defaults().threads());
      case SLOTWISE_1 -> new SlotwiseContestant(1);
      case TIMEFOLD -> new TimefoldContestant();
      case CPSAT -> new CpSatContestant();
    };
  }
}
