@import java.util.Map
@import org.slotwise.text.Words
@import org.slotwise.timetable.Day
@import org.slotwise.timetable.Tracks
@param Day day
@param Tracks tracks
@param Map<String, Double> audiences
!{var rooms = day.rooms();}
<section class="sheet" id="part-${day.number()}" style="--rooms:${rooms.size()}">
@if(!day.heading().isEmpty())<h2>${day.heading()}</h2>@endif
<table>
<thead><tr><td></td>@for(var room : rooms)<th scope="col">${Words.room(room.id())}@if(room.capacity().isPresent()) <small>${Words.count(room.capacity().getAsInt(), "seat")}</small>@endif</th>@endfor</tr></thead>
<tbody>
@for(var period : day.periods())
@if(!period.before().isEmpty())<tr class="break"><td colspan="${rooms.size() + 1}">${period.before()}</td></tr>@endif
<tr><th scope="row">${period.label()}</th>
@for(var room : rooms)
!{var events = period.starting().stream().filter(event -> event.room().equals(room.id())).toList();}
@if(!events.isEmpty())
<td rowspan="${events.get(0).slots().size()}" style="--c:#${tracks.colour(events.get(0).talk())}">
@for(var event : events)
!{long people = Math.round(audiences.getOrDefault(event.talk().id(), -1.0));}
@template.card(event, period.label(), people, people > room.capacity().orElse(Integer.MAX_VALUE))
@endfor
</td>
@elseif(period.continuing().stream().noneMatch(event -> event.room().equals(room.id())))
<td class="free"></td>
@endif
@endfor
</tr>
@endfor
</tbody>
</table>
</section>
