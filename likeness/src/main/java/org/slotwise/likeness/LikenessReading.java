package org.slotwise.likeness;

import org.slotwise.model.Conference;
import java.util.List;

/** What a {@link LikenessReader} found. Not for callers to implement: it may gain methods. */
public interface LikenessReading {
  /** The same conference, with its new {@link Conference#likeness()}. */
  Conference conference();

  /** Where it fell back on words alone, and why, a sentence each. */
  List<String> notes();
}
