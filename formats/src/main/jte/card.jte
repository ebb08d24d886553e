@import org.slotwise.text.Words
@import org.slotwise.timetable.Event
@param Event event
@param String rowLabel
@param long people = -1
@param boolean full = false
!{var talk = event.talk();}
<div class="talk" data-talk="${talk.id()}">
<p class="room">${Words.room(event.room())}</p>
<p class="title" dir="auto">${Words.title(talk)}</p>
@if(!talk.speakers().isEmpty())<p class="by">${Words.speakers(talk)}</p>@endif
@if(!event.when().equals(rowLabel))<p class="by">${event.when()}</p>@endif
@if(!talk.description().isEmpty())<details><summary>Abstract</summary><p dir="auto">${talk.description()}</p></details>@endif
<p class="tags"><span class="track">${talk.track().orElse("")}</span>@if(people >= 0) <span class="${full ? "people full" : "people"}" title="Expected audience">${people}${full ? " · full" : ""}</span>@endif</p>
</div>
