@import java.util.List
@import org.slotwise.formats.internal.write.Charts
@param List<Charts.Bar> bars
<table class="bars">
@for(var bar : bars)
<tr class="${bar.highlighted() ? "ours" : null}"><th scope="row">${bar.label()}</th><td class="bar"><span style="width:${bar.size()}%"></span></td><td>${bar.value()}</td></tr>
@endfor
</table>
