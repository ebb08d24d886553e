package org.slotwise.bench.targets;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.slotwise.bench.input.Folders;
import org.slotwise.bench.run.Launcher;
import org.slotwise.bench.run.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures each figure that Slotwise is held to. */
@Command(
    name = "targets",
    description = "Runs whole commands against their targets. Exits with 1 if one is missed.")
public final class TargetsCommand implements Callable<Integer> {
  @Mixin private Folders workspace = new Folders();

  @Parameters(paramLabel = "NAME", description = "Groups or single targets. Default: all.")
  private List<String> names = List.of();

  @Option(names = "--list", description = "Print the names, and run nothing.")
  private boolean list;

  @Option(
      names = "--time-factor",
      paramLabel = "X",
      description = "Scale every --time, for a quick look. The targets stay as they are.")
  private double timeFactor = 1;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Give the median and range of so many seeds. Default: 1.")
  private int seeds = 1;

  @Override
  public Integer call() {
    var all =
        Stream.of(
                SearchTargets.all(),
                ProofTargets.all(),
                RuleTargets.all(),
                SessionTargets.all(),
                GridTargets.all())
            .flatMap(List::stream)
            .toList();
    var chosen = names.isEmpty() ? all : names.stream().flatMap(name -> select(all, name)).toList();
    if (list) {
      chosen.forEach(target -> System.out.println(target.name()));
      return 0;
    }
    var lab = new Lab(workspace, Launcher.prepared(workspace.launcher()), timeFactor, 0);
    Markdown.header(List.of("Name", "Measure", "Figure", "Target", "Aim"));
    boolean allMet = true;
    for (Target target : chosen) {
      allMet &= measure(target, lab);
    }
    return allMet ? 0 : 1;
  }

  private static Stream<Target> select(List<Target> all, String name) {
    var found =
        all.stream().filter(t -> t.name().equals(name) || t.name().startsWith(name + "/")).toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException("There is no target " + name + ". Maybe see --list.");
    }
    return found.stream();
  }

  /** A target that fails to run is missed, and must not cost the others their turn. */
  private boolean measure(Target target, Lab lab) {
    try {
      var figures = target.take(lab, seeds);
      for (int i = 0; i < figures.size(); i++) {
        Figure figure = figures.get(i);
        Markdown.row(
            List.of(
                i == 0 ? target.name() : "",
                figure.measure(),
                figure.shown(),
                verdict(figure.target()),
                verdict(figure.stretch())));
      }
      return figures.stream().allMatch(Figure::isMet);
    } catch (Folders.MissingData missing) {
      Markdown.row(List.of(target.name(), "skipped: " + missing.getMessage(), "", "", ""));
      return true;
    } catch (IOException | RuntimeException failure) {
      Markdown.row(List.of(target.name(), "**failed to run**", "", "", ""));
      System.err.println(failure);
      return false;
    }
  }

  private static String verdict(Optional<Figure.Goal> goal) {
    return goal.map(g -> g.text() + (g.met() ? ": met" : ": **missed**")).orElse("");
  }
}
