package org.slotwise.model.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.slotwise.model.Talk;

/** The talks' words, weighed by TF-IDF and scaled to length 1, indexed by talk and by word. */
public final class WordVectors {
  /** A word of the title, a keyword or a tag says as much as this many of the abstract. */
  private static final int EMPHASIS = 2;

  private final int[][] words;
  private final float[][] weights;
  private final int[][] users;
  private final float[][] userWeights;

  public WordVectors(List<Talk> talks) {
    var numbers = new HashMap<String, Integer>();
    List<Map<Integer, Integer>> counts = talks.stream().map(talk -> count(talk, numbers)).toList();
    int[] spread = new int[numbers.size()];
    counts.forEach(own -> own.keySet().forEach(word -> spread[word]++));
    words = new int[talks.size()][];
    weights = new float[talks.size()][];
    users = Arrays.stream(spread).mapToObj(int[]::new).toArray(int[][]::new);
    userWeights = Arrays.stream(spread).mapToObj(float[]::new).toArray(float[][]::new);
    int[] filled = new int[spread.length];
    for (int talk = 0; talk < words.length; talk++) {
      var own = counts.get(talk);
      // A word that one talk has, or that all have, brings no two of them closer.
      words[talk] =
          own.keySet().stream()
              .mapToInt(w -> w)
              .filter(w -> spread[w] > 1 && spread[w] < words.length)
              .toArray();
      double[] raw =
          Arrays.stream(words[talk])
              .mapToDouble(
                  w ->
                      (1 + StrictMath.log(own.getOrDefault(w, 1)))
                          * StrictMath.log((double) words.length / spread[w]))
              .toArray();
      double length = Math.sqrt(Arrays.stream(raw).map(x -> x * x).sum());
      weights[talk] = new float[raw.length];
      for (int i = 0; i < raw.length; i++) {
        int word = words[talk][i];
        weights[talk][i] = (float) (raw[i] / length);
        users[word][filled[word]] = talk;
        userWeights[word][filled[word]++] = weights[talk][i];
      }
    }
  }

  private static Map<Integer, Integer> count(Talk talk, Map<String, Integer> numbers) {
    var counts = new TreeMap<Integer, Integer>();
    BiConsumer<String, Integer> add =
        (stem, times) -> {
          if (!stem.isEmpty()) {
            counts.merge(
                numbers.computeIfAbsent(stem, unused -> numbers.size()), times, Integer::sum);
          }
        };
    Token.split(titleOf(talk) + "; " + String.join("; ", talk.keywords()))
        .forEach(token -> add.accept(token.stem(), EMPHASIS));
    Token.split(talk.description()).forEach(token -> add.accept(token.stem(), 1));
    talk.tags().forEach(tag -> add.accept("#" + tag.toLowerCase(Locale.ROOT), EMPHASIS));
    return counts;
  }

  /** Empty if an id such as "T-12" stands in for it. Votes often name talks by their titles. */
  public static String titleOf(Talk talk) {
    boolean bareId =
        talk.title().equals(talk.id())
            && (talk.id().chars().allMatch(c -> c > ' ' && c < 128)
                || Token.split(talk.id()).stream().filter(token -> !token.stem().isEmpty()).count()
                    < 2);
    return bareId ? "" : talk.title();
  }

  /** Whether no two talks share a word that tells them from the rest. */
  public boolean isEmpty() {
    return Arrays.stream(words).allMatch(own -> own.length == 0);
  }

  public float cosine(int talk, int other) {
    float sum = 0;
    for (int i = 0; i < words[talk].length; i++) {
      int at = Arrays.binarySearch(words[other], words[talk][i]);
      sum += at < 0 ? 0 : weights[talk][i] * weights[other][at];
    }
    return sum;
  }

  /** The talk's cosine with every talk. */
  public float[] cosines(int talk) {
    float[] sums = new float[words.length];
    for (int i = 0; i < words[talk].length; i++) {
      int word = words[talk][i];
      for (int at = 0; at < users[word].length; at++) {
        sums[users[word][at]] += weights[talk][i] * userWeights[word][at];
      }
    }
    return sums;
  }
}
