@import java.util.List
@param String heading
@param List<String> items
@param boolean alert = false
@if(!items.isEmpty())
<section class="${alert ? "panel long alert" : "panel long"}">
<h2>${heading}</h2>
<ul class="entries">@for(var item : items)<li>${item}</li>@endfor</ul>
</section>
@endif
