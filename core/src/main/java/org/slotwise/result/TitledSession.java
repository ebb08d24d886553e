package org.slotwise.result;

import java.util.List;

/** The talks of one room in one block. Not for callers to implement: it may gain methods. */
public interface TitledSession {
  /** The block's name or, if it has none, the id of its first slot. */
  String block();

  /** The room's id. */
  String room();

  /** The heading of its talks, or else a few words that they share. Empty if they have no text. */
  String title();

  /** The ids of its talks, in time order. */
  List<String> talks();
}
