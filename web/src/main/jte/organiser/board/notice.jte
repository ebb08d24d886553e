@import org.slotwise.web.internal.board.Notice
@import org.slotwise.web.internal.planning.Plan
@import org.slotwise.web.internal.view.Phrases
@param Notice notice
@param Plan plan
<div class="notice ${notice.tone()}">
  <div class="row apart">
    <strong>${notice.heading()}</strong>
    @if(!notice.missed().isEmpty())
      <form class="row remedies" method="post" action="/organiser/board/optional" data-stays>
        <input type="hidden" name="revision" value="${plan.revision()}">
        @for(String talk : notice.missed())<input type="hidden" name="talk" value="${talk}">@endfor
        <button id="go-without" class="button small">Go on without ${notice.missed().size() == 1 ? "that talk" : "those " + notice.missed().size() + " talks"}</button>
      </form>
    @endif
  </div>
  <ul>
    @for(Notice.Line line : notice.lines())
      <li><span title="${line.text()}">${line.text()}</span>@if(line.talk().isPresent()) <a href="${Phrases.link("/organiser/board", "talk", line.talk().get())}" data-shows="${line.talk().get()}">Show</a>@endif</li>
    @endfor
  </ul>
</div>
