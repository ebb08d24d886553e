package org.slotwise.web.internal.view;

import java.util.List;
import java.util.Optional;
import org.slotwise.web.internal.store.History;

/** What surrounds a page: the conference's name, the page's title, and the tabs. */
public record Frame(
    Side side, String conference, String title, List<Tab> tabs, Optional<Undo> undo) {
  public Frame(Side side, String conference, String title, List<Tab> tabs) {
    this(side, conference, title, tabs, Optional.empty());
  }

  /** The organiser's undo and redo buttons, which act on this revision. */
  public record Undo(String revision, History.Steps steps) {}

  /** Whose page it is. */
  public enum Side {
    ATTENDEE("attendee", "/"),
    ORGANISER("organiser", "/organiser");

    private final String style;
    private final String home;

    Side(String style, String home) {
      this.style = style;
      this.home = home;
    }

    public String style() {
      return style;
    }

    public String home() {
      return home;
    }
  }

  /** One link of the navigation. */
  public record Tab(String label, String path, boolean current) {
    /** A tab is current on its own page and, unless it is the first, on those below it. */
    public static Tab of(String label, String path, String here) {
      boolean below = !path.equals(Side.ORGANISER.home) && here.startsWith(path + "/");
      return new Tab(label, path, here.equals(path) || below);
    }
  }
}
