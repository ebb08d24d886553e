package org.slotwise.result;

/** A talk that has little in common with its session. Not for callers to implement. */
public interface Misfit {
  /** The talk's id. */
  String talk();

  TitledSession session();

  /** The session that it is most like, of those whose time and room it may take. It may be full. */
  TitledSession betterHome();

  /** The same, in sentences. */
  String message();
}
