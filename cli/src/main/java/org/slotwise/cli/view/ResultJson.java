package org.slotwise.cli.view;

import java.util.List;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Source;
import org.slotwise.result.BrokenRule;
import org.slotwise.result.Forecast;
import org.slotwise.result.Misfit;
import org.slotwise.result.PercentileReport;
import org.slotwise.result.Result;
import org.slotwise.result.TitledSession;
import org.slotwise.result.Violation;
import org.slotwise.summary.Summary;
import org.slotwise.timetable.Timetable;

/** The result of {@code solve} and {@code check} for scripts. Keys may be added, never changed. */
public final class ResultJson {
  private ResultJson() {}

  /** Holds nothing that varies from run to run, such as a time. */
  public static JsonObject of(Conference conference, Result result, List<String> warnings) {
    var terms = new JsonObject();
    result.terms().forEach(terms::put);
    JsonObject json =
        new JsonObject()
            .put("status", result.status())
            .put("method", result.method())
            .put("value", result.value())
            .put("bound", result.bound())
            .put("hops", result.hops())
            .put("program", program(conference, result.program()))
            .put("unscheduled", result.unscheduled())
            .put("violations", of(result.violations()))
            .put("conflict", of(result.conflict()))
            .put("moved", result.moved())
            .put("changedRoom", result.changedRoom())
            .put("speakersToTell", result.speakersToTell())
            .put("reason", result.reason())
            .put("warnings", warnings)
            .put("cost", result.cost())
            .put("broken", broken(result.broken()))
            .put("terms", terms)
            .put("for", result.aim())
            .put("valueGivenUp", result.valueGivenUp())
            .put("sessions", result.sessions().stream().map(ResultJson::of).toList())
            .put("misfits", Summary.misfits(result).stream().map(ResultJson::of).toList());
    result.forecast().ifPresent(forecast -> json.put("forecast", of(forecast)));
    result.percentile().ifPresent(report -> json.put("percentile", of(report)));
    return json;
  }

  static List<JsonObject> of(List<Violation> violations) {
    return violations.stream().map(ResultJson::of).toList();
  }

  static List<JsonObject> broken(List<BrokenRule> rules) {
    return rules.stream().map(rule -> of(rule).put("cost", rule.cost())).toList();
  }

  private static JsonObject of(Violation violation) {
    return new JsonObject()
        .put("message", violation.message())
        .put("file", violation.source().map(Source::file))
        .put("line", violation.source().map(Source::line));
  }

  private static List<JsonObject> program(Conference conference, Program program) {
    if (conference.step().isEmpty()) {
      return program.placements().stream().map(ResultJson::of).toList();
    }
    var timetable = Timetable.of(conference, program);
    return timetable.rows().stream()
        .map(
            row ->
                of(row)
                    .put("start", row.start().map(timetable.clock()::iso))
                    .put("end", row.end().map(timetable.clock()::iso)))
        .toList();
  }

  private static JsonObject of(Placement placement) {
    return new JsonObject()
        .put("slot", placement.slot())
        .put("room", placement.room())
        .put("talk", placement.talk());
  }

  private static JsonObject of(TitledSession session) {
    return new JsonObject()
        .put("block", session.block())
        .put("room", session.room())
        .put("title", session.title())
        .put("talks", session.talks());
  }

  private static JsonObject of(Misfit misfit) {
    return new JsonObject()
        .put("talk", misfit.talk())
        .put("message", misfit.message())
        .put(
            "betterHome",
            new JsonObject()
                .put("block", misfit.betterHome().block())
                .put("room", misfit.betterHome().room()));
  }

  private static JsonObject of(Forecast forecast) {
    return new JsonObject()
        .put("voters", forecast.voters())
        .put("others", forecast.others())
        .put("random", forecast.random())
        .put("hops", forecast.hops())
        .put("missedIfStaying", forecast.missedIfStaying());
  }

  private static JsonObject of(PercentileReport report) {
    Optional<Double> guaranteed = report.guaranteedRatio().stream().boxed().findAny();
    return new JsonObject()
        .put("windows", report.windows())
        .put("truthful", report.truthful())
        .put("guarantee", report.guarantee())
        .put("guaranteedRatio", guaranteed)
        .put("reachedRatio", report.reachedRatio());
  }
}
