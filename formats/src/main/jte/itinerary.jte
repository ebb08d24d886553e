@import org.slotwise.formats.internal.write.HtmlOutput
@param HtmlOutput.Page page
@param String attendee
@template.layout(page = page, kicker = "Itinerary for " + attendee, content = @`
@if(page.grids().isEmpty())
<p class="note">No talk that you voted for is in the program.</p>
@else
<p class="note">Your best talk in each slot, with the fewest changes of room. Other slots hold nothing that you voted for.</p>
@endif
@for(int i = 0; i < page.grids().size(); i++)
@template.grid(page.grids().get(i), i + 1)
@endfor
`)
