@import java.util.List
@import org.slotwise.web.internal.organiser.TurnoutView
@import org.slotwise.text.Words
@param String heading
@param List<TurnoutView.Bar> bars
@if(!bars.isEmpty())
  !{long most = bars.stream().mapToLong(TurnoutView.Bar::count).max().orElse(1);}
  <section class="stack">
    <h3>${heading}</h3>
    <div class="bars">
      @for(TurnoutView.Bar bar : bars)
        <span dir="auto">${bar.label()}</span>
        <progress value="${bar.count()}" max="${most}" aria-hidden="true"></progress>
        <span>${Words.number(bar.count())}</span>
      @endfor
    </div>
  </section>
@endif
