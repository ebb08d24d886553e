@import org.slotwise.result.Report
@import org.slotwise.web.internal.organiser.BoardView
@import org.slotwise.web.internal.planning.Plans
@import org.slotwise.text.Words
@param BoardView board
@param Plans.Standing standing
<section id="inspector" class="card stack" data-state="idle" aria-label="Chosen talk" tabindex="0">
  <div id="advice" class="when-idle stack" data-live>
    <p class="muted">Drag a talk, or click it, to see what every move would gain or lose. By keyboard: arrow keys, <kbd>Enter</kbd> to lift and drop, <kbd>P</kbd> to pin, <kbd>Delete</kbd> to leave out.</p>
    @if(!board.report().clashes().isEmpty())
      <details>
        <summary>Worst clashes</summary>
        <ul class="lines">
          @for(Report.Clash clash : board.report().clashes())
            <li><p class="muted"><b>${Words.number(clash.voters())} want both</b> “${board.titleOf(clash.first())}” and “${board.titleOf(clash.second())}”</p></li>
          @endfor
        </ul>
      </details>
    @endif
    @if(!standing.result().warnings().isEmpty())
      <details>
        <summary>${Words.count(standing.result().warnings().size(), "warning")}</summary>
        @for(String warning : standing.result().warnings())<p class="muted">${warning}</p>@endfor
      </details>
    @endif
  </div>
  <div class="when-chosen stack">
    <div class="heading">
      <div>
        <h2 id="chosen-title">Chosen talk</h2>
        <p id="chosen-details" class="muted"></p>
      </div>
      <button id="release" class="button small" aria-label="Close">×</button>
    </div>
    <div class="row">
      <button id="carry" class="button small primary unless-carrying">Move</button>
      <button id="pin" class="button small unless-carrying">Pin</button>
      <button id="leave-out" class="button small unless-carrying">Leave out</button>
      <p class="muted when-carrying">Choose its new place.</p>
    </div>
    <div id="suggestions" class="stack tight unless-carrying" hidden>
      <p class="muted">Best moves to another time</p>
      <div id="best-moves" class="stack tight"></div>
    </div>
    <details id="why" class="unless-carrying"><summary>Why is it here?</summary><p id="reason" class="muted"></p></details>
    <div id="aim" class="stack tight" role="status"></div>
  </div>
</section>
