@import org.slotwise.formats.internal.write.HtmlOutput
@param HtmlOutput page
@param String attendee
@template.layout(page = page, kind = "itinerary", kicker = "Itinerary for " + attendee, content = @`
<p class="note bar">${page.sheets().isEmpty() ? "No talk that you voted for is in the program." : "Your best talks, each attended whole, with the fewest changes of room."}</p>
@template.days(page)
`)
