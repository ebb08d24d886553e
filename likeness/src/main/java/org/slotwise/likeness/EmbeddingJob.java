package org.slotwise.likeness;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Talk;

/**
 * One reading of a list of talks: from the cache, and then by the model, within the time allowed.
 */
final class EmbeddingJob {
  /** A title, keywords and the start of an abstract. More takes longer, and tells no more. */
  private static final int MOST_PIECES = 96;

  /** Enough for a title. */
  private static final int FEWEST_PIECES = 24;

  /** Loading the model cannot be cut short, and takes about this long. */
  private static final Duration LOADING = Duration.ofMillis(600);

  private static final String BY_WORDS = "compared by their words alone";

  private record Text(String talk, List<String> words) {}

  private final long startNanos = System.nanoTime();
  private final LikenessReader options;
  private final List<Talk> talks;
  private final EmbeddingCache cache;
  private final Map<String, float[]> embeddings = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Queue<Text> waiting = new ArrayDeque<>();
  private int wanted;
  private int shortened;
  private long piecesRead;
  private long nanosReading;

  EmbeddingJob(LikenessReader options, List<Talk> talks) {
    this.options = options;
    this.talks = talks;
    cache = new EmbeddingCache(options.cache);
  }

  /** By talk id. Empty unless most talks have one, since a few would only stand out. */
  Map<String, float[]> run() {
    try {
      var vocabulary = new WordPieces();
      queueEnglishTexts(vocabulary);
      if (!waiting.isEmpty() && nanosLeft() > LOADING.toNanos()) {
        embedWaiting(vocabulary);
      }
    } catch (IOException | OrtException | RuntimeException | LinkageError failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      notes.add(
          "The language model does not run on this machine (%s), so talks are %s."
              .formatted(cause.getMessage(), BY_WORDS));
      return Map.of();
    }
    if (2 * embeddings.size() < talks.size()) {
      embeddings.clear();
    }
    if (embeddings.size() < wanted || shortened > 0) {
      notes.add(shortfall());
    }
    return embeddings;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  private String shortfall() {
    String effect =
        embeddings.isEmpty()
            ? "Talks are " + BY_WORDS
            : embeddings.size() < wanted
                ? "%s of the talks are %s".formatted(wanted - embeddings.size(), BY_WORDS)
                : "The language model read only the start of %s of the abstracts"
                    .formatted(shortened);
    return options.cancellation.isCancelled()
        ? effect + ", since reading was interrupted."
        : effect + ", for lack of time. Maybe allow more.";
  }

  private void queueEnglishTexts(WordPieces vocabulary) {
    List<List<String>> texts = talks.stream().map(talk -> WordPieces.words(textOf(talk))).toList();
    BitSet english = English.among(texts, vocabulary);
    if (2 * english.cardinality() < talks.size()) {
      notes.add("Most talks do not seem to be in English, so all are %s.".formatted(BY_WORDS));
      return;
    }
    wanted = english.cardinality();
    if (wanted < talks.size()) {
      notes.add(
          "The talks that do not seem to be in English (%s of %s) are %s."
              .formatted(talks.size() - wanted, talks.size(), BY_WORDS));
    }
    for (int talk : english.stream().toArray()) {
      var text = new Text(talks.get(talk).id(), texts.get(talk));
      cache
          .get(vocabulary.encode(text.words, MOST_PIECES))
          .ifPresentOrElse(vector -> keep(text, vector), () -> waiting.add(text));
    }
  }

  /** What says most comes first, since the end may be cut. */
  private static String textOf(Talk talk) {
    return Stream.of(talk.title(), String.join(", ", talk.keywords()), talk.description())
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(". "));
  }

  private void embedWaiting(WordPieces vocabulary) throws IOException, OrtException {
    try (var encoder = new Encoder()) {
      var workers = new CompletableFuture<?>[options.threads];
      Arrays.setAll(
          workers,
          i ->
              CompletableFuture.runAsync(
                  () -> work(encoder, vocabulary),
                  task -> new Thread(task, "slotwise-reader").start()));
      CompletableFuture.allOf(workers).join();
    }
  }

  private void work(Encoder encoder, WordPieces vocabulary) {
    for (Text text = next(); text != null; text = next()) {
      long begun = System.nanoTime();
      long[] pieces = vocabulary.encode(text.words, affordablePieces());
      short[] vector;
      try {
        vector = encoder.embed(pieces);
      } catch (OrtException e) {
        throw new IllegalStateException(e.getMessage(), e);
      }
      boolean whole = pieces.length == vocabulary.encode(text.words, MOST_PIECES).length;
      boolean lost = whole && !cache.put(pieces, vector);
      synchronized (this) {
        piecesRead += pieces.length;
        nanosReading += System.nanoTime() - begun;
        shortened += whole ? 0 : 1;
        if (lost) {
          notes.add(
              "Cannot write to %s, so the next run must read the talks again. Maybe set SLOTWISE_CACHE to another folder."
                  .formatted(cache));
        }
        keep(text, vector);
      }
    }
  }

  private synchronized @Nullable Text next() {
    return nanosLeft() > 0 ? waiting.poll() : null;
  }

  /**
   * As many as every waiting text could have, at the pace so far. The first texts are slow, so the
   * pace is not judged while most of the time is left.
   */
  private synchronized int affordablePieces() {
    if (piecesRead == 0 || nanosLeft() > 2.0 * (System.nanoTime() - startNanos)) {
      return MOST_PIECES;
    }
    double pieces =
        0.95 * nanosLeft() * options.threads * piecesRead / nanosReading / (waiting.size() + 1);
    return (int) Math.max(FEWEST_PIECES, Math.min(MOST_PIECES, pieces));
  }

  private double nanosLeft() {
    double allowed =
        options.time.map(time -> 1e9 * time.getSeconds() + time.getNano()).orElse(Double.MAX_VALUE);
    return options.cancellation.isCancelled() ? 0 : allowed - (System.nanoTime() - startNanos);
  }

  private void keep(Text text, short[] vector) {
    float[] embedding = new float[vector.length];
    for (int d = 0; d < vector.length; d++) {
      embedding[d] = (float) vector[d] / Short.MAX_VALUE;
    }
    embeddings.put(text.talk, embedding);
    options.onProgress.accept(embeddings.size(), wanted);
  }
}
