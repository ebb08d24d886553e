@import org.slotwise.formats.internal.write.TimetableView
@param TimetableView.Grid grid
@param int number
<section class="sheet" id="part-${number}" style="--rooms:${grid.columns().isEmpty() ? 99 : grid.columns().size()}">
@if(!grid.heading().isEmpty())<h2>${grid.heading()}</h2>@endif
<table>
@if(!grid.columns().isEmpty())
<thead><tr><td></td>@for(var column : grid.columns())<th scope="col">${column.name()} <small>${column.seats()}</small></th>@endfor</tr></thead>
@endif
<tbody>
@for(var row : grid.rows())
@if(!row.breakBefore().isEmpty())
<tr class="break"><td colspan="${grid.columns().size() + 1}">${row.breakBefore()}</td></tr>
@endif
<tr><th scope="row">${row.label()}@if(!row.end().isEmpty())<small>${row.end()}</small>@endif</th>
@for(var cell : row.cells())
@if(cell.cards().isEmpty())
<td class="free"></td>
@else
<td rowspan="${cell.rowSpan() > 1 ? Integer.valueOf(cell.rowSpan()) : null}" style="--c:#${cell.cards().get(0).colour()}">@for(var card : cell.cards())@template.card(card)@endfor</td>
@endif
@endfor
</tr>
@endfor
</tbody>
</table>
</section>
