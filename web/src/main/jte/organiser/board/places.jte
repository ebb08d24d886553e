@import org.slotwise.timetable.VenueClock
@import java.util.List
@import java.util.Optional
@import org.slotwise.model.Room
@import org.slotwise.model.Slot
@import org.slotwise.web.internal.organiser.BoardView
@import org.slotwise.text.Words
@param BoardView board
!{VenueClock clock = board.clock();}
!{String first = board.firstTarget();}
<table id="places" aria-label="Slots by rooms" data-live>
  <thead>
    <tr>
      <th scope="col"><span class="unseen">Slot</span></th>
      @for(Room room : board.rooms())
        <th scope="col">${Words.room(room.id())}@if(room.capacity().isPresent()) <small>${Words.count(room.capacity().getAsInt(), "seat")}</small>@endif</th>
      @endfor
    </tr>
  </thead>
  @for(List<Slot> block : board.blocks())
    <tbody>
      @for(Slot slot : block)
        <tr>
          <th scope="row">${clock.label(slot)}</th>
          @for(Room room : board.rooms())
            <td>
              @if(slot.rooms().contains(room.id()))
                !{String target = board.target(slot.id(), room.id());}
                !{String place = clock.label(slot) + ", " + Words.room(room.id());}
                !{Optional<BoardView.Card> card = board.cardAt(target);}
                @if(card.isPresent())
                  @template.organiser.board.card(card.get(), target, place, target.equals(first))
                @else
                  <button class="place" data-target="${target}" tabindex="${target.equals(first) ? 0 : -1}"><span class="unseen">${place}: empty</span></button>
                @endif
              @endif
            </td>
          @endfor
        </tr>
      @endfor
    </tbody>
  @endfor
</table>
