@import org.slotwise.result.Report
@import org.slotwise.web.internal.planning.Plan
@import org.slotwise.web.internal.planning.Plans
@import org.slotwise.text.Words
@param Plan plan
@param Plans.Standing standing
@param Report report
@param boolean solving
<div id="summary" class="row" data-live data-revision="${plan.revision()}" data-solving="${String.valueOf(solving)}">
  @if(solving)
    <span class="spinner"></span>
    <dl class="figures">
      <div><dt>Best so far</dt><dd data-progress="value">…</dd></div>
      <div><dt>Upper bound</dt><dd data-progress="bound">…</dd></div>
      <div><dt>Gap</dt><dd data-progress="gap">…</dd></div>
      <div><dt>Time</dt><dd data-progress="elapsed">…</dd></div>
    </dl>
  @elseif(!plan.draft().exists())
    <div>
      <h2>No program yet</h2>
      <p class="muted">Solve from ${Words.count(report.voters(), "ballot")} with votes, or drag talks from the tray.</p>
    </div>
  @else
    <dl class="figures">
      <div><dt>Wishes served</dt><dd><span id="value">${Words.number(standing.result().value())}</span> <small>of ${Words.number(report.wishes())}</small></dd></div>
      @template.parts.figure(standing.needsPins() ? "Upper bound with pins" : "Upper bound", Words.number(standing.bound()))
      @template.parts.figure("Room hops", Words.number(standing.result().hops()))
    </dl>
    <div class="stack tight">
      <p>
        @if(!standing.isValid())
          <span class="pill bad">Breaks rules</span>
        @elseif(report.voters() == 0)
          <span class="pill warn">No votes yet</span>
        @elseif(standing.isOptimal())
          <span class="pill good">Proven optimal${standing.needsPins() ? " with these pins" : ""}</span>
        @else
          <span class="pill">At most ${Words.gap(standing.result().value(), standing.bound())} short of the best</span>
        @endif
        @if(standing.outdated())<span class="pill warn">Input changed since the solve</span>@endif
      </p>
      <p class="muted">For the ${Words.count(report.voters(), "attendee")} who voted. Others will fare worse.</p>
    </div>
  @endif
</div>
