@import java.util.List
@import java.util.stream.Stream
@import org.slotwise.result.BrokenRule
@import org.slotwise.result.Report
@import org.slotwise.text.Words
@import org.slotwise.web.internal.board.BoardView
@import org.slotwise.web.internal.board.Reasons
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Phrases
@param BoardView board
@param List<String> notes
!{Outline outline = board.plan().outline();}
!{List<String> warnings = Stream.concat(notes.stream(), board.standing().result().warnings().stream()).toList();}
!{List<BrokenRule> soft = board.standing().result().broken();}
<section id="inspector" class="card stack" data-state="idle" aria-label="Chosen talk or session" tabindex="0">
  <div id="advice" class="when-idle stack" data-live>
    <p class="muted">Click or drag a talk, or a session's title, to see what each move would do.</p>
    <details>
      <summary>Reading the previews</summary>
      <ul class="key muted">
        <li><span class="change gain">+3</span> Wishes gained or lost, less the cost of soft rules.</li>
        <li><span class="fit">80%</span> How well the talk fits that session. Half is no better than by lot.</li>
        <li><span class="change forbidden">&nbsp;</span> The move would break a hard rule.</li>
        <li><span>By keyboard: arrows, <kbd>Enter</kbd> to lift and drop, <kbd>P</kbd> to pin, <kbd>Delete</kbd> to leave out.</span></li>
      </ul>
    </details>
    @if(!soft.isEmpty())
      <details>
        <summary>${Words.count(soft.size(), "soft rule")} broken</summary>
        <ul class="lines">
          @for(BrokenRule rule : soft)
            <li><p class="muted"><b>Costs ${Words.number(rule.cost())}.</b> ${Reasons.of(outline, rule)}</p></li>
          @endfor
        </ul>
      </details>
    @endif
    @if(!board.report().clashes().isEmpty())
      <details>
        <summary>Worst clashes</summary>
        <ul id="clashes" class="lines">
          @for(Report.Clash clash : board.report().clashes())
            <li><p class="muted"><b>${Words.number(clash.voters())} want both</b> <a href="${Phrases.link("/organiser/board", "talk", clash.first())}" data-shows="${clash.first()}" dir="auto">${outline.titleOf(clash.first())}</a> and <a href="${Phrases.link("/organiser/board", "talk", clash.second())}" data-shows="${clash.second()}" dir="auto">${outline.titleOf(clash.second())}</a></p></li>
          @endfor
        </ul>
      </details>
    @endif
    @if(!warnings.isEmpty() && board.plan().draft().exists())
      <details>
        <summary>${Words.count(warnings.size(), "warning")}</summary>
        <ul class="lines">
          @for(String warning : warnings)<li><p class="muted">${Phrases.sentence(warning)}</p></li>@endfor
        </ul>
      </details>
    @endif
  </div>
  <div class="when-chosen stack">
    <div class="heading">
      <div>
        <h2 id="chosen-title" dir="auto">Chosen talk</h2>
        <p id="chosen-details" class="muted"></p>
      </div>
      <button id="release" class="button small" aria-label="Close">×</button>
    </div>
    <div id="faults" class="stack tight unless-carrying"></div>
    <div class="row actions">
      <button id="carry" class="button small primary unless-carrying">Move</button>
      <button id="pin" class="button small unless-carrying when-placed">Pin</button>
      <button id="leave-out" class="button small unless-carrying when-placed">Leave out</button>
      <a id="edit" class="button small unless-carrying when-talk" href="/organiser/talks">Edit</a>
      @if(board.plan().conference().step().isPresent())
        <button id="earlier" class="button small unless-carrying when-placed">${board.plan().conference().step().getAsInt()} min earlier</button>
        <button id="later" class="button small unless-carrying when-placed">${board.plan().conference().step().getAsInt()} min later</button>
      @endif
      <p class="muted when-carrying">Choose its new place.</p>
    </div>
    <form id="rename" class="stack tight unless-carrying when-session">
      <label>Session title<input name="title" dir="auto" placeholder="Automatic" autocomplete="off"></label>
      <div><button class="button small">Rename</button></div>
    </form>
    <div id="suggestions" class="stack tight unless-carrying" hidden>
      <p class="muted">Best moves to another time</p>
      <div id="best-moves" class="stack tight"></div>
    </div>
    <details id="why" class="unless-carrying when-talk"><summary>Why is it here?</summary><p id="reason" class="muted"></p></details>
    <div id="aim" class="stack tight" role="status"></div>
  </div>
</section>
