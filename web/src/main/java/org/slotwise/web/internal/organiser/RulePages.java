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
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Edits;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Store;

/** Lists, adds, edits and removes rules. */
public final class RulePages {
  private static final String LIST = "/organiser/rules";

  private final Desk desk;
  private final Store store;
  private final Editor editor;

  public RulePages(Desk desk, Store store, Editor editor) {
    this.desk = desk;
    this.store = store;
    this.editor = editor;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(LIST, this::list);
    routes.get(LIST + "/new", this::blank);
    routes.get(LIST + "/edit", this::show);
    routes.post(LIST + "/save", this::save);
    routes.post(LIST + "/remove", this::remove);
  }

  private void list(Context ctx) {
    Outline outline = store.outline();
    RuleChoices choices = new RuleChoices(outline.conference());
    desk.page(
        ctx, "rules", "Rules", Map.of("rules", outline.conference().rules(), "choices", choices));
  }

  private void blank(Context ctx) {
    form(ctx, Rule.of(kind(Form.ofQuery(ctx)), ""), "");
  }

  private void show(Context ctx) {
    String seen = Form.ofQuery(ctx).exact("rule");
    Rule rule =
        store.outline().conference().rules().stream()
            .filter(candidate -> Fingerprint.of(candidate).equals(seen))
            .findFirst()
            .orElseThrow(() -> new ConflictException("That rule has been changed or removed."));
    form(ctx, rule, seen);
  }

  private void form(Context ctx, Rule rule, String seen) {
    RuleChoices choices = new RuleChoices(store.outline().conference());
    String title = RuleWording.of(rule.kind()).name();
    desk.page(ctx, "rule", title, Map.of("rule", rule, "seen", seen, "choices", choices));
  }

  private void save(Context ctx) {
    Form form = Form.of(ctx);
    List<String> targets = new ArrayList<>(form.all("target"));
    targets.addAll(form.list("times"));
    List<String> subjects = form.all("subject");
    if (subjects.isEmpty()) {
      throw new InvalidInputException("The rule has no subject.\nMaybe tick what it is about.");
    }
    Rule hard = Rule.of(kind(form), String.join(";", subjects), targets);
    Rule rule = form.decimal("cost").map(hard::withCost).orElse(hard);
    String seen = form.exact("seen");
    editor.edit(
        seen.isEmpty() ? "adding a rule" : "editing a rule",
        now -> {
          if (now.conference().slots().isEmpty()) {
            throw new InvalidInputException(
                "Rules are checked against the grid, and there is none.\nMaybe set the grid first.");
          }
          return seen.isEmpty()
              ? now.with(now.conference().toBuilder().rule(rule).build())
              : Edits.replaceRule(now, seen, List.of(rule));
        });
    Reply.done(ctx, LIST, "Rule saved.");
  }

  private void remove(Context ctx) {
    String seen = Form.of(ctx).exact("seen");
    editor.edit("removing a rule", now -> Edits.replaceRule(now, seen, List.of()));
    Reply.done(ctx, LIST, "Rule removed.");
  }

  private static Rule.Kind kind(Form form) {
    return form.choice("kind", Rule.Kind.class).orElseThrow(NotFoundResponse::new);
  }
}
