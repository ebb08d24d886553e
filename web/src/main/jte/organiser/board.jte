@import java.util.List
@import org.slotwise.web.internal.organiser.BoardView
@import org.slotwise.web.internal.organiser.Notice
@import org.slotwise.web.internal.planning.Plan
@import org.slotwise.web.internal.planning.Plans
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param Plan plan
@param BoardView board
@param Plans.Standing standing
@param List<Notice> notices
@param boolean solving
@param int published
@template.parts.page(frame = frame, script = "board", content = @`
  <h1 class="unseen">Board</h1>
  <div class="card board-head">
    @template.organiser.board.summary(plan, standing, board.report(), solving)
    @template.organiser.board.controls(plan, solving, published)
  </div>
  <div id="notices" class="stack tight" role="region" aria-label="Notices" tabindex="${notices.isEmpty() ? null : "0"}" data-live>
    @for(Notice notice : notices)
      @template.parts.list(notice.tone(), notice.heading(), notice.lines())
    @endfor
  </div>
  <div class="workspace">
    <div id="scroller" class="card">
      @template.organiser.board.places(board)
    </div>
    <div class="side stack">
      <input id="find" type="search" placeholder="Find a talk" aria-label="Find a talk">
      @template.organiser.board.inspector(board, standing)
      <section id="tray" class="card stack" data-target="${BoardView.TRAY}" data-live>
        !{List<BoardView.Card> tray = board.tray();}
        <h2>Left out <span class="pill">${tray.size()}</span></h2>
        @if(tray.isEmpty())<p class="muted">Every talk has a place. Drop one here to leave it out.</p>@endif
        <ul>
          @for(BoardView.Card card : tray)
            <li>@template.organiser.board.card(card = card, target = null, place = "", tabbable = true)</li>
          @endfor
        </ul>
      </section>
    </div>
  </div>
`)
