package org.slotwise.web.internal.planning;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.InputColumn;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;

/** Holds uploaded files while they are reviewed, and applies them once they are accepted. */
public final class Uploads implements AutoCloseable {
  /** One uploaded file. The name is the browser's, and is trusted for nothing. */
  public record Sent(
      String name, Optional<UploadReader.Role> role, Supplier<InputStream> content) {}

  /**
   * How files read under some choices.
   *
   * @param upload empty if they could not be read
   * @param fault why not; empty text otherwise
   */
  public record Review(
      String id,
      UploadChoices choices,
      Optional<Upload> upload,
      String fault,
      List<InputColumn> columns) {}

  private record Waiting(Scratch scratch, Map<UploadReader.Role, Path> files, Review review) {}

  private static final long MOST_VOTES = 5_000_000;
  private static final int MOST_WAITING = 4;
  private static final int ID_LENGTH = 16;
  private static final int LONGEST_NAME = 60;
  private static final String FOLDER = "upload";

  private final Store store;
  private final Editor editor;
  private final Map<String, Waiting> waiting = new LinkedHashMap<>();

  public Uploads(Store store, Editor editor) {
    this.store = store;
    this.editor = editor;
  }

  /** The database holds a row for every vote, even for ballots that were positions on a line. */
  static Conference requireStorable(Conference conference) {
    Ballots ballots = conference.ballots();
    long votes = IntStream.range(0, ballots.size()).mapToLong(ballots::voteCount).sum();
    if (votes > MOST_VOTES) {
      throw new InvalidInputException(
          "The input has %s votes, and the web app takes up to %s.\nMaybe use slotwise solve."
              .formatted(Words.number(votes), Words.number(MOST_VOTES)));
    }
    return conference;
  }

  /** Changes nothing yet. */
  public synchronized Review read(List<Sent> sent, UploadChoices choices) throws IOException {
    if (waiting.size() == MOST_WAITING) {
      discard(waiting.keySet().iterator().next());
    }
    Scratch scratch = Scratch.create();
    try {
      return read(
          Keys.random(ID_LENGTH),
          scratch,
          save(sent, Files.createDirectory(scratch.folder().resolve(FOLDER))),
          choices);
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  public synchronized void readAgain(String id, UploadChoices choices) throws IOException {
    Waiting files = waiting(id);
    read(id, files.scratch(), files.files(), choices);
  }

  private Review read(
      String id, Scratch scratch, Map<UploadReader.Role, Path> files, UploadChoices choices)
      throws IOException {
    String prefix = scratch.folder().resolve(FOLDER) + File.separator;
    Optional<Upload> upload = Optional.empty();
    String fault = "";
    List<InputColumn> columns;
    try {
      Snapshot base = store.snapshots().current();
      UploadReader.Parts parts =
          new UploadReader(files, choices, base.conference(), scratch.folder().resolve("current"))
              .read();
      parts.notes().replaceAll(note -> note.replace(prefix, ""));
      upload = Optional.of(Merge.of(store, base, parts, choices));
      columns = parts.columns();
    } catch (InvalidInputException e) {
      fault = String.valueOf(e.getMessage()).replace(prefix, "");
      columns = files.values().stream().flatMap(file -> columnsOf(file, choices).stream()).toList();
    }
    Review review =
        new Review(
            id,
            choices,
            upload,
            fault,
            columns.stream()
                .map(
                    column ->
                        new InputColumn(
                            column.table().replace(prefix, ""),
                            column.name(),
                            column.meaning(),
                            column.sample()))
                .toList());
    waiting.put(id, new Waiting(scratch, files, review));
    return review;
  }

  private static List<InputColumn> columnsOf(Path file, UploadChoices choices) {
    try {
      return ConferenceReader.columns(file, choices.options());
    } catch (InvalidInputException sameFault) {
      return List.of();
    }
  }

  private static Map<UploadReader.Role, Path> save(List<Sent> sent, Path folder)
      throws IOException {
    Map<UploadReader.Role, Path> files = new EnumMap<>(UploadReader.Role.class);
    for (Sent one : sent) {
      Path file = folder.resolve(safeName(one.name()));
      Path earlier =
          files.put(
              one.role().orElse(UploadReader.Role.ofFile(file.getFileName().toString())), file);
      if (earlier != null || Files.exists(file)) {
        throw new InvalidInputException(
            "It is not clear what %s holds.\nMaybe upload the files one by one, or call them votes, talks, slots, rooms, rules and settings."
                .formatted(file.getFileName()));
      }
      try (InputStream content = one.content().get()) {
        Files.copy(content, file);
      }
    }
    return files;
  }

  /** Keeps enough of the name for messages and for its extension, and nothing of any path. */
  private static String safeName(String name) {
    String plain = name.replaceAll("(?s).*[/\\\\]", "").replaceAll("[^A-Za-z0-9 ().-]", "_");
    String tail = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    return tail.matches("[. ]*") ? "file" : tail;
  }

  public synchronized Review find(String id) {
    return waiting(id).review();
  }

  private Waiting waiting(String id) {
    Waiting files = waiting.get(id);
    if (files == null) {
      throw new ConflictException(
          "That upload is no longer waiting.\nMaybe upload the files again.");
    }
    return files;
  }

  /**
   * Refused if the conference has changed since the files were read.
   *
   * @param finish changes the result within the same step of the history
   */
  public synchronized Upload apply(String id, UnaryOperator<Snapshot> finish) throws IOException {
    Review review = find(id);
    Upload upload = review.upload().orElseThrow(() -> new InvalidInputException(review.fault()));
    editor.edit(
        "the upload",
        now -> {
          now.seen(upload.result().revision());
          return finish.apply(upload.result());
        });
    Opening.setWeighting(store, upload.parts().settings());
    discard(id);
    return upload;
  }

  public synchronized void discard(String id) throws IOException {
    Waiting files = waiting.remove(id);
    if (files != null) {
      files.scratch().close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    for (String id : List.copyOf(waiting.keySet())) {
      discard(id);
    }
  }
}
