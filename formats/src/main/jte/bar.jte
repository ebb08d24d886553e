@import java.math.BigDecimal
@import org.slotwise.text.Words
@param String label
@param BigDecimal value
@param BigDecimal full
@param boolean ours
<tr class="${ours ? "ours" : null}"><th scope="row">${label}</th><td class="bar"><span style="width:${full.signum() == 0 ? "0" : Words.percent(value.min(full), full)}"></span></td><td>${Words.number(value)}</td></tr>
