@import org.slotwise.web.internal.view.Phrases
@import java.util.List
@param String tone
@param String heading
@param List<String> lines
@if(!lines.isEmpty())
  <div class="notice ${tone}">
    <strong>${heading}</strong>
    <ul>
      @for(String line : lines)
        <li>${Phrases.sentence(line)}</li>
      @endfor
    </ul>
  </div>
@endif
