package org.slotwise.bench.peers;

/** The solvers that can be compared. */
enum Peer {
  SLOTWISE("Slotwise"),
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
      case SLOTWISE -> new SlotwiseContestant();
      case TIMEFOLD -> new TimefoldContestant();
      case CPSAT -> new CpSatContestant();
    };
  }
}
