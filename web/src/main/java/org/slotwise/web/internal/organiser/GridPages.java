package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slotwise.model.Conference;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Revision;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Store;

/** Sets the rooms, the slots or opening hours, and the breaks. */
public final class GridPages {
  /** What is done on top of saving the tables, so that no button drops an edit of them. */
  private enum Extra {
    BLOCK,
    HOURS,
    DAY
  }

  private static final String PAGE = "/organiser/grid";

  private final Desk desk;
  private final Store store;
  private final Editor editor;

  public GridPages(Desk desk, Store store, Editor editor) {
    this.desk = desk;
    this.store = store;
    this.editor = editor;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE, this::save);
    routes.post(
        PAGE + "/block",
        ctx -> edit(ctx, grid -> GridAdditions.block(grid, Form.of(ctx)), "Slots added."));
  }

  private void show(Context ctx) {
    desk.page(ctx, "grid", "Grid", Map.of("grid", new GridForm(store.outline().conference())));
  }

  private void save(Context ctx) {
    Form form = Form.of(ctx);
    Optional<Extra> extra = form.choice("add", Extra.class);
    edit(
        ctx,
        old -> {
          Conference saved = new GridForm(old).read(form);
          return extra
              .map(
                  kind ->
                      switch (kind) {
                        case BLOCK -> GridAdditions.block(saved, form.part("new-"));
                        case HOURS -> GridAdditions.hours(saved, form.part("hours-"));
                        case DAY -> GridAdditions.day(saved, form.part("copy-"));
                      })
              .orElse(saved);
        },
        extra.isPresent() ? "Slots added, and the grid saved." : "Grid saved.");
  }

  private void edit(Context ctx, UnaryOperator<Conference> change, String message) {
    Form form = Form.of(ctx);
    editor.edit(
        "the change of the grid",
        now -> {
          ConflictException.requireSeen(
              "the grid", form.exact("seen"), Fingerprint.ofGrid(now.conference()));
          Conference changed = change.apply(now.conference().toBuilder().rules(List.of()).build());
          return form.agreeTo(
              Revision.of(
                  now,
                  changed.toBuilder(),
                  GridForm.renamed(form, "room"),
                  GridForm.renamed(form, "slot")));
        });
    Reply.done(ctx, PAGE, message);
  }
}
