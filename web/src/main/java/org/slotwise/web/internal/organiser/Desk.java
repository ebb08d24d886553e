package org.slotwise.web.internal.organiser;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.view.Frame;

/** Frames the organiser's pages. */
public final class Desk {
  private static final List<String> SECTIONS =
      List.of("Talks", "Grid", "Rules", "Voting", "Board", "Publish", "Files");

  private final Store store;

  public Desk(Store store) {
    this.store = store;
  }

  void page(Context ctx, String template, String title, Map<String, ?> values) {
    List<Frame.Tab> tabs = new ArrayList<>();
    tabs.add(Frame.Tab.of("Overview", "/organiser", ctx.path()));
    for (String section : SECTIONS) {
      tabs.add(Frame.Tab.of(section, "/organiser/" + section.toLowerCase(Locale.ROOT), ctx.path()));
    }
    Snapshot now = store.snapshots().current();
    Frame.Undo undo = new Frame.Undo(now.revision(), store.snapshots().steps());
    Frame frame =
        new Frame(Frame.Side.ORGANISER, now.outline().title(), title, tabs, Optional.of(undo));
    Reply.page(ctx, "organiser/" + template, frame, values);
  }
}
