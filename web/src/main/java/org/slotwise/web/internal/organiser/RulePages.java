package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Rule;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.planning.Edits;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Outlines;

/** Lists, adds, edits and removes rules. */
public final class RulePages {
  private static final String LIST = "/organiser/rules";

  private final Desk desk;
  private final Outlines outlines;

  public RulePages(Desk desk, Outlines outlines) {
    this.desk = desk;
    this.outlines = outlines;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(LIST, this::list);
    routes.get(LIST + "/new", this::blank);
    routes.get(LIST + "/edit", this::show);
    routes.post(LIST + "/save", this::save);
    routes.post(LIST + "/remove", this::remove);
  }

  private void list(Context ctx) {
    Outline outline = outlines.current();
    RuleChoices choices = new RuleChoices(outline);
    desk.page(
        ctx, "rules", "Rules", Map.of("rules", outline.conference().rules(), "choices", choices));
  }

  private void blank(Context ctx) {
    form(ctx, Rule.of(kind(Form.ofQuery(ctx)), ""), "");
  }

  private void show(Context ctx) {
    String seen = Form.ofQuery(ctx).exact("rule");
    Rule rule =
        outlines.current().conference().rules().stream()
            .filter(candidate -> Fingerprint.of(candidate).equals(seen))
            .findFirst()
            .orElseThrow(() -> new ConflictException("That rule has been changed or removed."));
    form(ctx, rule, seen);
  }

  private void form(Context ctx, Rule rule, String seen) {
    RuleChoices choices = new RuleChoices(outlines.current());
    String title = RuleWording.of(rule.kind()).name();
    desk.page(ctx, "rule", title, Map.of("rule", rule, "seen", seen, "choices", choices));
  }

  private void save(Context ctx) {
    Form form = Form.of(ctx);
    List<String> targets = new ArrayList<>(form.all("target"));
    targets.addAll(form.list("times"));
    Rule rule = Rule.of(kind(form), form.exact("subject"), targets);
    String seen = form.exact("seen");
    outlines.edit(
        outline -> {
          if (outline.conference().slots().isEmpty()) {
            throw new InvalidInputException(
                "Rules are checked against the grid, and there is none.\nMaybe set the grid first.");
          }
          return seen.isEmpty()
              ? outline.conference().toBuilder().rule(rule).build()
              : Edits.replaceRule(outline, seen, List.of(rule));
        });
    Reply.done(ctx, LIST, "Rule saved.");
  }

  private void remove(Context ctx) {
    String seen = Form.of(ctx).exact("seen");
    outlines.edit(outline -> Edits.replaceRule(outline, seen, List.of()));
    Reply.done(ctx, LIST, "Rule removed.");
  }

  private static Rule.Kind kind(Form form) {
    return form.choice("kind", Rule.Kind.class).orElseThrow(NotFoundResponse::new);
  }
}
