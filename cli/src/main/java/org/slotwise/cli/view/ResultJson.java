package org.slotwise.cli.view;

import java.util.List;
import java.util.Optional;
import org.slotwise.model.Placement;
import org.slotwise.model.Source;
import org.slotwise.result.Forecast;
import org.slotwise.result.PercentileReport;
import org.slotwise.result.Result;
import org.slotwise.result.Violation;

/** The result of {@code solve} and {@code check} for scripts. Keys may be added, never changed. */
public final class ResultJson {
  private ResultJson() {}

  /** Holds nothing that varies from run to run, such as a time. */
  public static JsonObject of(Result result, List<String> warnings) {
    JsonObject json =
        new JsonObject()
            .put("status", result.status())
            .put("method", result.method())
            .put("value", result.value())
            .put("bound", result.bound())
            .put("hops", result.hops())
            .put("program", result.program().placements().stream().map(ResultJson::of).toList())
            .put("unscheduled", result.unscheduled())
            .put("violations", of(result.violations()))
            .put("conflict", of(result.conflict()))
            .put("moved", result.moved())
            .put("changedRoom", result.changedRoom())
            .put("speakersToTell", result.speakersToTell())
            .put("reason", result.reason())
            .put("warnings", warnings);
    result.forecast().ifPresent(forecast -> json.put("forecast", of(forecast)));
    result.percentile().ifPresent(report -> json.put("percentile", of(report)));
    return json;
  }

  static List<JsonObject> of(List<Violation> violations) {
    return violations.stream()
        .map(
            violation ->
                new JsonObject()
                    .put("message", violation.message())
                    .put("file", violation.source().map(Source::file))
                    .put("line", violation.source().map(Source::line)))
        .toList();
  }

  private static JsonObject of(Placement placement) {
    return new JsonObject()
        .put("slot", placement.slot())
        .put("room", placement.room())
        .put("talk", placement.talk());
  }

  private static JsonObject of(Forecast forecast) {
    return new JsonObject()
        .put("voters", forecast.voters())
        .put("others", forecast.others())
        .put("random", forecast.random());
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
