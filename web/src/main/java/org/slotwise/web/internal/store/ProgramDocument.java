package org.slotwise.web.internal.store;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** A program as stored. The names of these fields are part of the database's format. */
record ProgramDocument(List<Entry> placements, List<String> pins, List<String> byHand) {
  /** Only under a step does it have times. */
  record Entry(String slot, String room, String talk, String start, String end) {
    static Entry of(Placement at) {
      return new Entry(
          at.slot(),
          at.room(),
          at.talk(),
          at.start().map(Object::toString).orElse(""),
          at.end().map(Object::toString).orElse(""));
    }

    Placement toPlacement() {
      Placement at = Placement.of(slot, room, talk);
      at = start.isEmpty() ? at : at.withStart(ZonedDateTime.parse(start));
      return end.isEmpty() ? at : at.withEnd(ZonedDateTime.parse(end));
    }
  }

  static String write(Program program) {
    return write(WorkingProgram.NONE.with(program));
  }

  static String write(WorkingProgram draft) {
    return Documents.write(
        new ProgramDocument(
            draft.program().placements().stream().map(Entry::of).toList(),
            draft.pins().stream().sorted().toList(),
            draft.byHand().stream().sorted().toList()));
  }

  static WorkingProgram read(long revision, String text) {
    ProgramDocument document = Documents.read(text, ProgramDocument.class);
    return new WorkingProgram(
        revision,
        Program.of(document.placements.stream().map(Entry::toPlacement).toList()),
        Set.copyOf(document.pins),
        Set.copyOf(document.byHand));
  }
}
