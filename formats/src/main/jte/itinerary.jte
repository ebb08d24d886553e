@import org.slotwise.formats.internal.write.HtmlOutput
@param HtmlOutput page
@param String attendee
@template.layout(page = page, kind = "itinerary", kicker = "Itinerary for " + attendee, content = @`
<p class="note bar">${page.sheets().isEmpty() ? HtmlOutput.EMPTY_ITINERARY : "Your best talks, each attended whole, with the fewest changes of room."}</p>
@template.days(page)
`)
