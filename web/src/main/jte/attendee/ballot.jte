@import org.slotwise.web.internal.view.Frame
@import org.slotwise.timetable.Tracks
@import org.slotwise.text.Words
@param Frame frame
@param String name
@param int count
@param Tracks tracks
@param String privateLink
@param boolean open
@template.parts.page(frame = frame, script = "ballot", content = @`
  <div class="stack">
    <h1>${frame.title()}</h1>
    @if(open)
      <p class="lead">Mark as many of the ${Words.count(count, "talk")} as you like. The program is arranged so that your choices clash as little as possible.</p>
    @else
      <p class="notice warn">Voting is closed, so your ballot can no longer change.</p>
    @endif
    <details>
      <summary>Your private link</summary>
      <div class="card stack">
        <p class="muted">This browser remembers your ballot. The link opens it anywhere else, so keep it to yourself. Nothing about you is stored but your votes.</p>
        @template.parts.link(id = "private-link", label = "Private link", link = privateLink)
        <form method="post" action="/leave">
          <button class="button small" data-confirm="Only the private link will open this ballot again. Go on?">Forget my ballot on this device</button>
        </form>
      </div>
    </details>
  </div>
  @template.parts.filter(tracks = tracks, chosen = "My choices")
  <div id="alike" class="notice row apart" tabindex="-1" hidden>
    <p role="status"></p>
    <button class="button small">Back to all talks</button>
  </div>
  <ul id="ballot" class="talks" data-filtered data-ballot="${name}">
    $unsafe{"<!--cards-->"}
  </ul>
  <div id="save-bar" hidden="${!open}">
    <span class="tally"><b data-counts="2">0</b> must see · <b data-counts="1">0</b> interested</span>
    <span id="save-state" role="status"></span>
    <button id="retry" class="button small">Retry now</button>
  </div>
`)
