@import org.slotwise.text.Words
@import org.slotwise.web.internal.planning.Plan
@param Plan plan
@param boolean solving
@param boolean valid
!{boolean mends = plan.draft().exists() && !valid;}
<form id="controls" class="row" method="post" action="/organiser/board/${solving ? "stop" : "solve"}" data-live>
  @if(solving)
    <button id="stop" class="button danger">Stop and keep the best</button>
  @else
    <details>
      <summary class="button">Options</summary>
      <div class="options card stack">
        <p class="muted">The program is for <b>${plan.outline().isForEveryone() ? "everyone" : "the voters"}</b>. The <a href="/organiser">Overview</a> changes that.</p>
        <label>Time
          <select name="seconds" data-kept>
            <option value="">Automatic</option>
            <option value="10">Up to 10 seconds</option>
            <option value="60">Up to a minute</option>
            <option value="600">Up to 10 minutes</option>
            <option value="3600">Up to an hour</option>
          </select>
          <small>A solve ends sooner once it has a proof.@if(plan.outline().isForEveryone()) Reading new talks comes on top.@endif</small>
        </label>
        <label>Cost of a room hop
          <input name="hop-cost" type="number" min="0" step="any" placeholder="${Words.plain(plan.outline().hopCost())}" data-kept>
          <small>The wishes you would give up to spare one attendee a change of room between breaks.</small>
        </label>
      </div>
    </details>
    <input type="hidden" name="revision" value="${plan.revision()}">
    @if(plan.draft().exists())
      <button id="repair" class="button ${mends ? "primary" : ""}" name="mode" value="repair" title="Makes this board keep every rule, with the fewest talks moved">Repair</button>
    @endif
    <button id="solve" class="button ${mends ? "" : "primary"}">${plan.pins().isEmpty() ? plan.draft().exists() ? "Solve again" : "Solve" : "Solve around " + Words.count(plan.pins().size(), "pin")}</button>
  @endif
</form>
