package org.slotwise.likeness;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Conference;
import org.slotwise.model.Likeness;
import org.slotwise.model.Talk;
import org.slotwise.options.Cancellation;

/**
 * Adds what the talks' texts mean to a conference's likeness, with a small English language model
 * that ships in the jar. Nothing is downloaded or sent. Immutable.
 *
 * <p>It never fails for want of the model: the conference then goes by words alone, and a note says
 * why.
 */
public final class LikenessReader {
  private record Reading(Conference conference, List<String> notes) implements LikenessReading {}

  final Optional<Duration> time;
  final int threads;
  final Path cache;
  final BiConsumer<Integer, Integer> onProgress;
  final Cancellation cancellation;

  private LikenessReader(Builder builder) {
    time = Optional.ofNullable(builder.time);
    threads = builder.threads;
    cache = builder.cache;
    onProgress = builder.onProgress;
    cancellation = builder.cancellation;
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * Whether a few talks have an abstract, keywords or a title in words. If not, reading does
   * nothing.
   */
  public static boolean hasText(Conference conference) {
    return conference.talks().stream()
        .filter(LikenessReader::hasText)
        .skip(2)
        .findAny()
        .isPresent();
  }

  /** "Talk 7" is no title in words, and neither is an id of one word. */
  private static boolean hasText(Talk talk) {
    if (!talk.description().isBlank() || !talk.keywords().isEmpty()) {
      return true;
    }
    var words = WordPieces.words(talk.title());
    boolean bareId = talk.title().equals(talk.id()) && !talk.id().contains(" ");
    return bareId
        ? talk.id().codePoints().filter(Character::isIdeographic).count() > 1
        : words.stream()
                .filter(word -> word.chars().noneMatch(Character::isDigit))
                .filter(word -> word.length() > 2 || Character.isIdeographic(word.codePointAt(0)))
                .count()
            > 1;
  }

  /** Loads the model only for texts that are not in the cache. */
  public LikenessReading read(Conference conference) {
    if (!hasText(conference)) {
      return new Reading(conference, List.of());
    }
    var job =
        new EmbeddingJob(
            this, conference.talks().stream().filter(LikenessReader::hasText).toList());
    var likeness = Likeness.of(conference.talks(), job.run());
    return new Reading(conference.toBuilder().likeness(likeness).build(), job.notes());
  }

  /** Builds a {@link LikenessReader}. */
  public static final class Builder {
    private @Nullable Duration time;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Path cache = EmbeddingCache.usualRoot();
    private BiConsumer<Integer, Integer> onProgress = (done, total) -> {};
    private Cancellation cancellation = new Cancellation();

    private Builder() {}

    /**
     * Reads less of each abstract, or none, to end within about this time. By default there is no
     * limit.
     */
    public Builder time(Duration time) {
      this.time = time;
      return this;
    }

    /** By default one for each core, which is also the most. */
    public Builder threads(int threads) {
      this.threads = Math.max(1, Math.min(threads, Runtime.getRuntime().availableProcessors()));
      return this;
    }

    /** By default {@code SLOTWISE_CACHE}, or else {@code slotwise} in the user's cache folder. */
    public Builder cache(Path folder) {
      cache = folder;
      return this;
    }

    /** Told how many talks are read, and of how many: one call at a time, and from any thread. */
    public Builder onProgress(BiConsumer<Integer, Integer> listener) {
      onProgress = listener;
      return this;
    }

    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = cancellation;
      return this;
    }

    public LikenessReader build() {
      return new LikenessReader(this);
    }
  }
}
