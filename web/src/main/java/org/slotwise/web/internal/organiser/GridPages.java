package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.function.BiFunction;
import org.slotwise.model.Conference;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outlines;

/** Sets the slots and the rooms. */
public final class GridPages {
  private static final String PAGE = "/organiser/grid";

  private final Desk desk;
  private final Outlines outlines;

  public GridPages(Desk desk, Outlines outlines) {
    this.desk = desk;
    this.outlines = outlines;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(PAGE, this::show);
    routes.post(PAGE, ctx -> edit(ctx, GridForm::readTables, "Grid saved."));
    routes.post(PAGE + "/block", ctx -> edit(ctx, GridForm::addBlock, "Slots added."));
  }

  private void show(Context ctx) {
    desk.page(ctx, "grid", "Grid", Map.of("grid", new GridForm(outlines.current().conference())));
  }

  private void edit(Context ctx, BiFunction<GridForm, Form, Conference> change, String message) {
    Form form = Form.of(ctx);
    outlines.edit(
        outline -> {
          Conference conference = outline.conference();
          ConflictException.requireSeen(
              "the grid", form.exact("seen"), Fingerprint.ofGrid(conference));
          return change.apply(new GridForm(conference), form);
        });
    Reply.done(ctx, PAGE, message);
  }
}
