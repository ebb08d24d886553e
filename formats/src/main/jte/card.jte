@import org.slotwise.formats.internal.write.TimetableView
@param TimetableView.Card card
<div class="talk" data-talk="${card.id()}">
<p class="room">${card.room()}</p>
<p class="title" dir="auto">${card.title()}</p>
@if(!card.speakers().isEmpty())<p class="by">${card.speakers()}</p>@endif
@if(!card.when().isEmpty())<p class="by">${card.when()}</p>@endif
@if(!card.description().isEmpty())<details><summary>Abstract</summary><p dir="auto">${card.description()}</p></details>@endif
<p class="tags"><span class="track">${card.track()}</span>@if(!card.audience().isEmpty()) <span class="${card.overflows() ? "people full" : "people"}" title="Expected audience">${card.audience()}${card.overflows() ? " · full" : ""}</span>@endif</p>
</div>
