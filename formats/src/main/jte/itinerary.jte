@import org.slotwise.timetable.Timetable
@import org.slotwise.timetable.Tracks
@param Timetable timetable
@param String attendee
!{var tracks = Tracks.of(timetable.conference().talks());}
@template.layout(timetable = timetable, width = "narrow", kicker = "Itinerary for " + attendee, content = @`
<p class="note">${timetable.events().isEmpty() ? "No talk that you voted for is in the program." : "Your best talk in each slot, with the fewest changes of room. Other slots hold nothing that you voted for."}</p>
@for(var day : timetable.days())
<section class="sheet" style="--rooms:99">
@if(!day.events().isEmpty() && !day.heading().isEmpty())<h2>${day.heading()}</h2>@endif
<table>@for(var event : day.events())<tr><th scope="row">${event.when()}</th><td style="--c:#${tracks.colour(event.talk())}">@template.card(event = event, rowLabel = event.when())</td></tr>@endfor</table>
</section>
@endfor
`)
