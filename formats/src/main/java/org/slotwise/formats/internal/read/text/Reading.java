package org.slotwise.formats.internal.read.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.ReadOptions;

/** One act of reading: its options, and what there is to tell the user afterwards. */
public final class Reading {
  /**
   * A proposal that is not scheduled.
   *
   * @param open whether it may yet be accepted
   * @param census how many proposals are in each state
   */
  public record LeftOut(String state, boolean open, String census) {}

  private final Map<String, LeftOut> leftOut = new HashMap<>();
  private ReadOptions options;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<InputColumn> columns = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  public Reading(ReadOptions options) {
    this.options = options;
  }

  public ReadOptions options() {
    return options;
  }

  /** Goes on with the options as the settings complete them. */
  public void settle(ReadOptions completed) {
    options = completed;
  }

  public InputFile open(Path path) {
    files.add(path);
    return InputFile.of(path);
  }

  /** Counts a file as input, whether or not an option has replaced it. */
  public void protect(Path path) {
    files.add(path);
  }

  public void note(String file, String note) {
    notes.add(file + ": " + note);
  }

  public void leaveOut(List<String> names, LeftOut why) {
    names.forEach(name -> leftOut.putIfAbsent(Text.folded(name), why));
  }

  public Optional<LeftOut> leftOut(String name) {
    return Optional.ofNullable(leftOut.get(Text.folded(name)));
  }

  public void understood(InputColumn column) {
    columns.add(column);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<InputColumn> columns() {
    return List.copyOf(columns);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }
}
