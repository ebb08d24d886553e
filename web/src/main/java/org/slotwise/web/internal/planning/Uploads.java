package org.slotwise.web.internal.planning;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Draft;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Store;

/** Reads uploaded files, holds the outcome for review, and applies it once it is accepted. */
public final class Uploads {
  /** One uploaded file. The name is the browser's, and is trusted for nothing. */
  public record Sent(
      String name, Optional<UploadReader.Role> role, Supplier<InputStream> content) {}

  private static final long MOST_VOTES = 5_000_000;
  private static final int MOST_WAITING = 4;
  private static final int ID_LENGTH = 16;
  private static final int LONGEST_NAME = 60;

  private final Store store;
  private final Plans plans;
  private final Editor editor;
  private final Map<String, Upload> waiting = new LinkedHashMap<>();

  public Uploads(Store store, Plans plans, Editor editor) {
    this.store = store;
    this.plans = plans;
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

  /** Changes nothing yet. Returns the id under which the upload waits. */
  public synchronized String read(List<Sent> sent, Supplier<ReadOptions.Builder> options)
      throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path folder = Files.createDirectory(scratch.folder().resolve("upload"));
      String prefix = folder + File.separator;
      Upload upload;
      try {
        upload = read(save(sent, folder), options, scratch.folder().resolve("current"));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(String.valueOf(e.getMessage()).replace(prefix, ""), e);
      }
      upload.notes().replaceAll(note -> note.replace(prefix, ""));
      if (waiting.size() == MOST_WAITING) {
        waiting.remove(waiting.keySet().iterator().next());
      }
      String id = Keys.random(ID_LENGTH);
      waiting.put(id, upload);
      return id;
    }
  }

  private static Map<UploadReader.Role, Path> save(List<Sent> sent, Path folder)
      throws IOException {
    Map<UploadReader.Role, Path> files = new HashMap<>();
    for (Sent one : sent) {
      Path file = folder.resolve(safeName(one.name()));
      Path earlier =
          files.put(
              one.role().orElse(UploadReader.Role.ofFile(file.getFileName().toString())), file);
      if (earlier != null || Files.exists(file)) {
        throw new InvalidInputException(
            "It is not clear what %s holds.\nMaybe upload the files one by one, or call them votes, talks, slots, rooms and rules."
                .formatted(file));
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

  private Upload read(
      Map<UploadReader.Role, Path> files, Supplier<ReadOptions.Builder> options, Path context)
      throws IOException {
    String revision = plans.revision();
    Outline base = store.outline();
    Path program = files.get(UploadReader.Role.PROGRAM);
    if (program == null) {
      return Merge.of(
          base,
          revision,
          new UploadReader(files, options, base.conference(), context).read(),
          store.tally());
    }
    if (files.size() > 1 || base.conference().slots().isEmpty()) {
      throw new InvalidInputException(
          "A program needs the talks and the grid to be there.\nMaybe upload those first, and then the program alone.");
    }
    return ofProgram(base, revision, ProgramReader.read(program, base.conference()));
  }

  private Upload ofProgram(Outline base, String revision, Program program) {
    Set<List<String>> taken = new HashSet<>();
    for (Placement at : program.placements()) {
      if (!taken.add(List.of(at.slot(), at.room()))) {
        throw InvalidInputException.at(
            at.source(),
            "Slot %s, room %s is used twice.\nMaybe remove one of the rows."
                .formatted(at.slot(), at.room()));
      }
    }
    int listed = Draft.starts(program).size();
    int placed = Draft.starts(Fitting.of(base, program)).size();
    List<String> losses = new ArrayList<>();
    if (store.snapshots().current().draft().exists()) {
      losses.add("It would replace the board and its pins, which Undo brings back.");
    }
    if (placed < listed) {
      losses.add(
          Words.count(listed - placed, "talk")
              + " would be skipped: withdrawn, unknown, or in an unknown place.");
    }
    List<String> brings = List.of("a program with " + Words.count(placed, "talk"));
    return new Upload(
        base, revision, base.conference(), Optional.of(program), new ArrayList<>(), brings, losses);
  }

  public synchronized Upload find(String id) {
    Upload upload = waiting.get(id);
    if (upload == null) {
      throw new ConflictException(
          "That upload is no longer waiting.\nMaybe upload the files again.");
    }
    return upload;
  }

  /** Refused if the conference has changed since the files were read. */
  public synchronized Upload apply(String id) {
    Upload upload = find(id);
    upload
        .program()
        .ifPresentOrElse(
            program -> editor.load(upload.boardRevision(), "the upload", program),
            () ->
                editor.edit(
                    "the upload",
                    now -> now.seen(upload.boardRevision()).with(upload.conference())));
    waiting.remove(id);
    return upload;
  }
}
