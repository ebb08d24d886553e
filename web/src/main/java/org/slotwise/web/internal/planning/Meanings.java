package org.slotwise.web.internal.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.likeness.LikenessReading;
import org.slotwise.model.Conference;
import org.slotwise.model.Likeness;
import org.slotwise.web.internal.store.Outline;

/** Keeps how alike the talks are from one edit to the next, since reading them takes seconds. */
public final class Meanings {
  private @Nullable Likeness known;
  private boolean begun;

  /**
   * The conference with all that has been read so far. Talks that have not been go by their words.
   */
  synchronized Conference attach(Conference.Builder builder) {
    Conference conference = (known == null ? builder : builder.likeness(known)).build();
    known = conference.likeness();
    return conference;
  }

  /** Reads whatever is not in the cache on disk. */
  LikenessReading read(Conference conference, LikenessReader reader) {
    LikenessReading reading = reader.read(conference);
    synchronized (this) {
      known = reading.conference().likeness();
      begun = true;
    }
    return reading;
  }

  /**
   * The ids of talks on offer that are like this one, the closest first. The first question starts
   * the reading, and is answered from words alone so that no voter waits for that.
   */
  public List<String> like(Outline outline, int talk, int count) {
    Conference conference = attach(outline.conference().toBuilder());
    if (begins()) {
      Thread thread =
          new Thread(
              () -> read(conference, LikenessReader.builder().threads(1).build()),
              "slotwise-likeness");
      thread.setDaemon(true);
      thread.start();
    }
    return conference.likeness().mostLike(talk, 2 * count).stream()
        .filter(outline::offers)
        .limit(count)
        .toList();
  }

  private synchronized boolean begins() {
    boolean first = !begun;
    begun = true;
    return first;
  }
}
