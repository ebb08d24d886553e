@import org.slotwise.web.internal.board.BoardView
@import org.slotwise.web.internal.board.Sheet
@import org.slotwise.web.internal.view.Phrases
@param BoardView board
@param BoardView.Card card
@param Sheet.Place place
@param String when
<button class="place ${card.style()}@if(!card.faults().isEmpty()) broken@elseif(!card.costs().isEmpty()) costly@endif" data-talk="${card.talk().id()}" data-target="${place == null ? null : place.target()}" data-box="${place == null ? null : place.box()}" data-pinned="${card.pinned() ? "yes" : null}" tabindex="${place == null ? 0 : -1}" title="${card.tip()}">
@if(place != null)<span class="unseen">${place.stretch().label()}</span>@endif
@if(!card.faults().isEmpty())<span class="fault">${board.fault(card)}</span>@endif
<span class="title" dir="auto">${card.talk().title()}</span>
@if(!card.talk().speakers().isEmpty())<span class="speakers">${Phrases.speakers(card.talk())}</span>@endif
<span class="foot">@if(!when.isEmpty())<span class="when">${when}</span>@endif<span class="note@if(card.crowded()) crowded@endif">${card.note()}${card.crowded() ? ", too many" : ""}</span></span>
@if(card.pinned())<span class="pinned">Pinned</span>@endif
</button>
