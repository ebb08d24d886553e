@import java.util.List
@import org.slotwise.formats.internal.write.Direction
@param String heading
@param List<String> items
@param boolean alert = false
@if(!items.isEmpty())
<section class="${alert ? "panel long alert" : "panel long"}">
<h2>${heading}</h2>
<ul class="entries">@for(var item : items)<li>${Direction.withQuotesIsolated(item)}</li>@endfor</ul>
</section>
@endif
