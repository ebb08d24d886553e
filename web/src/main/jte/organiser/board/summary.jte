@import org.slotwise.result.Report
@import org.slotwise.result.Result
@import org.slotwise.text.Words
@import org.slotwise.web.internal.board.BoardView
@import org.slotwise.web.internal.planning.Plan
@import org.slotwise.web.internal.planning.Plans
@param BoardView board
@param boolean solving
!{Plan plan = board.plan();}
!{Plans.Standing standing = board.standing();}
!{Result result = standing.result();}
!{Report report = board.report();}
<div id="summary" class="row" data-live data-revision="${plan.revision()}" data-solving="${String.valueOf(solving)}">
  @if(solving)
    <span class="spinner"></span>
    <dl class="figures">
      <div><dt>Solving</dt><dd data-progress="elapsed">…</dd><dd class="meaning" data-progress="stage">…</dd></div>
      @if(board.hasVotes())
        <div><dt>Wishes served</dt><dd data-progress="value">…</dd><dd class="meaning">by the best program so far</dd></div>
        <div><dt>Most that could be</dt><dd data-progress="bound">…</dd><dd class="meaning">no program serves more</dd></div>
      @endif
    </dl>
  @elseif(!plan.draft().exists())
    <div>
      <h2>No program yet</h2>
      <p class="muted">Solve${board.hasVotes() ? " from " + Words.count(report.voters(), "ballot") : ""}, or drag talks from the tray.</p>
    </div>
  @else
    <dl class="figures">
      @if(board.hasVotes())
        <div><dt>Wishes served</dt><dd><span id="value">${Words.number(result.value())}</span> <small>of ${Words.number(report.wishes())}</small></dd><dd class="meaning">votes that the ${Words.count(report.voters(), "voter")} can follow</dd></div>
        @template.parts.figure("Most that could be", Words.number(standing.bound()), standing.needsPins() ? "proven, with these pins" : "no program serves more")
        @if(result.hops().signum() > 0)
          @template.parts.figure("Room hops", Words.number(result.hops()), "by voters, between breaks")
        @endif
      @else
        <div><dt>Talks placed</dt><dd>${Words.number(board.timetable().events().size())} <small>of ${Words.number(plan.outline().offeredTalks().size())}</small></dd><dd class="meaning">there are no votes to score by</dd></div>
      @endif
      @if(!result.broken().isEmpty())
        @template.parts.figure("Cost of rules", Words.number(result.cost()), "for " + Words.count(result.broken().size(), "soft rule") + " broken")
      @endif
    </dl>
    <p class="row verdicts">
      @if(!standing.isValid())
        <span class="pill bad">Breaks rules</span>
      @elseif(!board.hasVotes())
        <span class="pill good">Keeps every ${result.broken().isEmpty() ? "" : "hard "}rule</span>
      @elseif(standing.isOptimal())
        <span class="pill good">Proven optimal for the voters${standing.needsPins() ? ", with these pins" : ""}</span>
      @else
        <span class="pill">At most ${Words.gap(result.value(), standing.bound())} short of the voters' best</span>
      @endif
      @if(standing.outdated())<span class="pill warn">Input changed since the solve</span>@endif
    </p>
  @endif
</div>
