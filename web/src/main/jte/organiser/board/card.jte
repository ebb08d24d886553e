@import java.util.stream.Stream
@import org.slotwise.web.internal.organiser.BoardView
@param BoardView.Card card
@param String target
@param String place
@param boolean tabbable
<button class="place ${card.style()}" data-talk="${card.talk().id()}" data-target="${target}" data-pinned="${card.pinned() ? "yes" : null}" tabindex="${tabbable ? 0 : -1}" title="${String.join(" · ", Stream.concat(Stream.of(card.talk().title()), card.talk().speakers().stream()).toList())}">
  <span class="unseen">${place}</span>
  <span class="title">${card.talk().title()}</span>
  @if(!card.talk().speakers().isEmpty())<span class="speakers">${String.join(", ", card.talk().speakers())}</span>@endif
  <span class="foot">
    <span class="note ${card.crowded() ? "crowded" : ""}">${card.note()}${card.crowded() ? ", too many" : ""}</span>
    @if(card.pinned())<span class="pinned">Pinned</span>@endif
  </span>
</button>
