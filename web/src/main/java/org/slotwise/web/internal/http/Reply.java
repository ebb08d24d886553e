package org.slotwise.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import org.slotwise.web.internal.view.Frame;

/** The ways in which a request is answered. */
public final class Reply {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          Reply.class.getClassLoader(),
          "org.slotwise.web.internal.templates");

  private Reply() {}

  /** Renders a template, which escapes every value that it is given. */
  public static void page(Context ctx, String template, Frame frame, Map<String, ?> values) {
    Map<String, Object> all = new HashMap<>(values);
    all.put("frame", frame);
    ctx.contentType("text/html; charset=utf-8").result(render(template, all).getBytes(UTF_8));
  }

  public static String render(String template, Map<String, Object> values) {
    StringOutput html = new StringOutput();
    TEMPLATES.render(template + ".jte", values, html);
    return html.toString();
  }

  /** Ends a form: the page's script is told where to go, and a plain browser is sent there. */
  public static void done(Context ctx, String location, String message) {
    if (wantsJson(ctx)) {
      ctx.json(Map.of("location", location, "message", message));
    } else {
      redirect(ctx, location);
    }
  }

  public static void redirect(Context ctx, String location) {
    ctx.redirect(location, HttpStatus.SEE_OTHER);
  }

  /** Sends a file to be saved. The name must be ours, never a user's text. */
  public static void download(Context ctx, String name, byte[] content) {
    ctx.contentType("application/octet-stream")
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
        .result(content);
  }

  static boolean wantsJson(Context ctx) {
    return "application/json".equals(ctx.header("Accept"));
  }
}
