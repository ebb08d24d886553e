package org.slotwise.web.internal.store;

import java.util.List;
import java.util.Set;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** A program as stored. The names of these fields are part of the database's format. */
record ProgramDocument(List<Entry> placements, List<String> pins) {
  record Entry(String slot, String room, String talk) {}

  static String write(Program program, Set<String> pins) {
    List<Entry> entries =
        program.placements().stream()
            .map(at -> new Entry(at.slot(), at.room(), at.talk()))
            .toList();
    return Documents.write(new ProgramDocument(entries, pins.stream().sorted().toList()));
  }

  static ProgramDocument read(String text) {
    return Documents.read(text, ProgramDocument.class);
  }

  Program toProgram() {
    return Program.of(
        placements.stream().map(at -> Placement.of(at.slot(), at.room(), at.talk())).toList());
  }
}
