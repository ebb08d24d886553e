package org.slotwise.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.internal.MeaningVectors;
import org.slotwise.model.internal.WordVectors;

/**
 * How alike talks are, from about 0 for strangers to about 1 for twins. It blends their words,
 * tracks and tags with what their texts mean, where embeddings are given. Talks are known by their
 * position. Immutable; the words are counted on first use.
 */
public final class Likeness {
  private static final float MEANING_SHARE = 0.4f;
  private static final float SAME_TRACK = 0.25f;
  private static final float STEPS = 4096;
  private static final float[] UNREAD = {};

  private final class Parts {
    final WordVectors words = new WordVectors(talks);
    final MeaningVectors meanings = new MeaningVectors(embeddings);

    /** The first talk of each talk's track. */
    final int[] track = new int[talks.size()];

    Parts() {
      var first = new HashMap<String, Integer>();
      for (int talk = 0; talk < track.length; talk++) {
        int own = talk;
        track[talk] =
            talks
                .get(talk)
                .track()
                .map(name -> first.computeIfAbsent(name, unused -> own))
                .orElse(own);
      }
    }

    float blend(int talk, int other, float byWords, float byMeaning) {
      float byText = MEANING_SHARE * byMeaning + (1 - MEANING_SHARE) * byWords;
      return (float) Math.rint(STEPS * (byText + (track[talk] == track[other] ? SAME_TRACK : 0)))
          / STEPS;
    }
  }

  private final List<Talk> talks;
  private final List<float[]> embeddings;
  private @Nullable Parts parts;

  private Likeness(List<Talk> talks, List<float[]> embeddings) {
    this.talks = talks;
    this.embeddings = embeddings;
  }

  /**
   * Takes an embedding for any of the talks, by id. The module {@code slotwise-likeness} makes
   * them.
   *
   * @throws InvalidInputException if the embeddings differ in length, or hold a number that is not
   *     finite
   */
  public static Likeness of(List<Talk> talks, Map<String, float[]> embeddings) {
    int length = embeddings.values().stream().mapToInt(vector -> vector.length).max().orElse(0);
    embeddings.forEach(
        (id, vector) -> {
          if (vector.length != length
              || !IntStream.range(0, length).allMatch(d -> Float.isFinite(vector[d]))) {
            throw new InvalidInputException(
                "The embedding of talk \"%s\" is not %s finite numbers.\nMaybe make them all with one model."
                    .formatted(id, length));
          }
        });
    return new Likeness(
        List.copyOf(talks),
        talks.stream().map(talk -> embeddings.getOrDefault(talk.id(), UNREAD).clone()).toList());
  }

  /**
   * The same for a list that may have been edited. A talk whose text has changed loses its
   * embedding.
   */
  Likeness following(List<Talk> edited) {
    if (edited.size() == talks.size()
        && IntStream.range(0, talks.size()).allMatch(i -> isSame(talks.get(i), edited.get(i)))) {
      return this;
    }
    var byText = new HashMap<List<?>, float[]>();
    for (int talk = 0; talk < talks.size(); talk++) {
      if (embeddings.get(talk).length > 0) {
        byText.put(textOf(talks.get(talk)), embeddings.get(talk));
      }
    }
    return new Likeness(
        edited, edited.stream().map(talk -> byText.getOrDefault(textOf(talk), UNREAD)).toList());
  }

  private static boolean isSame(Talk old, Talk now) {
    return old.id().equals(now.id())
        && textOf(old).equals(textOf(now))
        && old.track().equals(now.track())
        && old.tags().equals(now.tags());
  }

  private static List<?> textOf(Talk talk) {
    return List.of(talk.title(), talk.description(), talk.keywords());
  }

  private synchronized Parts parts() {
    if (parts == null) {
      parts = new Parts();
    }
    return parts;
  }

  /** Whether nothing makes any two talks more alike than the rest. */
  public boolean isBlank() {
    Parts own = parts();
    long tracks = Arrays.stream(own.track).distinct().count();
    return own.words.isEmpty() && own.meanings.isEmpty() && (tracks <= 1 || tracks == talks.size());
  }

  public float between(int talk, int other) {
    Parts own = parts();
    return own.blend(talk, other, own.words.cosine(talk, other), own.meanings.cosine(talk, other));
  }

  /** The talk's likeness to every talk, far faster than pair by pair. */
  public float[] toAll(int talk) {
    Parts own = parts();
    float[] row = own.words.cosines(talk);
    float[] byMeaning = own.meanings.cosines(talk);
    for (int other = 0; other < row.length; other++) {
      row[other] = own.blend(talk, other, row[other], byMeaning[other]);
    }
    return row;
  }

  /** The ids of up to so many other talks that are like this one, the closest first. */
  public List<String> mostLike(int talk, int count) {
    float[] row = toAll(talk);
    return IntStream.range(0, row.length)
        .filter(other -> other != talk && row[other] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> -row[other]))
        .limit(count)
        .map(other -> talks.get(other).id())
        .toList();
  }
}
