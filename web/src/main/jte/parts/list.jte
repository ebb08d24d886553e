@import java.util.List
@param String tone
@param String heading
@param List<String> lines
@if(!lines.isEmpty())
  <div class="notice ${tone}">
    <strong>${heading}</strong>
    <ul>
      @for(String line : lines)
        <li>${line}</li>
      @endfor
    </ul>
  </div>
@endif
