@import java.util.List
@import org.slotwise.web.internal.board.BoardView
@import org.slotwise.web.internal.board.Notice
@import org.slotwise.web.internal.board.Targets
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param BoardView board
@param List<Notice> notices
@param boolean solving
@param List<String> notes
@template.parts.page(frame = frame, script = "board", content = @`
  <h1 class="printed" dir="auto">${frame.conference()}</h1>
  <div class="card board-head">
    @template.organiser.board.summary(board, solving)
    @template.organiser.board.controls(board.plan(), solving, board.standing().isValid())
  </div>
  <div id="notices" class="stack tight" role="region" aria-label="Notices" tabindex="${notices.isEmpty() ? null : "0"}" data-live>
    @for(Notice notice : notices)
      @template.organiser.board.notice(notice, board.plan())
    @endfor
  </div>
  <div class="workspace">
    <div class="card sheets">
      <div class="toolbar">
        <div id="days" role="group" aria-label="Days" data-live>
          @for(int day = 0; day < board.sheets().size(); day++)
            @if(!board.sheets().get(day).tab().isEmpty())
              <button class="button small" data-day="${day}">${board.sheets().get(day).tab()}</button>
            @endif
          @endfor
        </div>
        <form id="search" role="search">
          <input id="find" type="search" placeholder="Find a talk or speaker" aria-label="Find a talk or speaker" autocomplete="off">
          <output id="match-count" class="muted"></output>
          <button id="next" class="button small" hidden>Next</button>
        </form>
        <div class="tools" role="group" aria-label="View">
          <button class="button small" data-zoom="-1" aria-label="Zoom out" title="Zoom out">−</button>
          <button class="button small" data-zoom="1" aria-label="Zoom in" title="Zoom in">+</button>
          <button class="button small wide-only" data-action="print">Print</button>
        </div>
      </div>
      <div id="scroller">
        @template.organiser.board.places(board)
      </div>
    </div>
    <div class="side stack">
      @template.organiser.board.inspector(board, notes)
      !{List<BoardView.Card> tray = board.tray();}
      <section id="tray" class="card stack" data-target="${Targets.TRAY}" data-live>
        <h2>Left out <span class="pill">${tray.size()}</span></h2>
        @if(tray.isEmpty())<p class="muted">Every talk has a place. Drop one here to leave it out.</p>@endif
        <ul>
          @for(BoardView.Card card : tray)
            <li>@template.organiser.board.card(board = board, card = card, place = null, when = "")</li>
          @endfor
        </ul>
      </section>
    </div>
  </div>
`)
