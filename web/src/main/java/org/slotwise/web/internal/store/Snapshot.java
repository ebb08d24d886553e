package org.slotwise.web.internal.store;

import java.util.Map;
import java.util.TreeMap;
import org.slotwise.model.Conference;

/** The outline and the draft at one moment: everything that an edit reads and changes. */
public record Snapshot(Outline outline, WorkingProgram draft) {
  /** Changes with every edit, undo and redo. New votes leave it alone, or no edit would get in. */
  public String revision() {
    return outline.revision() + "." + draft.revision();
  }

  public Conference conference() {
    return outline.conference();
  }

  /** If the conference has ballots, they replace those that were read from files earlier. */
  public Snapshot with(Conference conference) {
    return new Snapshot(new Outline(outline.revision(), conference, outline.settings()), draft);
  }

  public Snapshot with(WorkingProgram changed) {
    return new Snapshot(outline, changed);
  }

  /** Sets these settings and keeps the others. An empty value removes one. */
  public Snapshot withSettings(Map<String, String> changed) {
    Map<String, String> settings = new TreeMap<>(outline.settings());
    settings.putAll(changed);
    settings.values().removeIf(String::isEmpty);
    return new Snapshot(new Outline(outline.revision(), conference(), settings), draft);
  }

  /** This snapshot, provided that it is the one that the organiser's page shows. */
  public Snapshot seen(String revision) {
    ConflictException.requireSeen("the conference or its board", revision, revision());
    return this;
  }
}
