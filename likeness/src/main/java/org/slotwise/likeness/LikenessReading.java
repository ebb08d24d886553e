package org.slotwise.likeness;

import java.util.List;
import org.slotwise.model.Conference;

/** What a {@link LikenessReader} found. Not for callers to implement: it may gain methods. */
public interface LikenessReading {
  /** The same conference, with its new {@link Conference#likeness()}. */
  Conference conference();

  /** Where it fell back on words alone, and why, a sentence each. */
  List<String> notes();
}
