@import java.util.stream.Stream
@import java.util.List
@import org.slotwise.formats.InputColumn
@import org.slotwise.model.Ballots
@import org.slotwise.model.Conference
@import org.slotwise.model.Talk
@import org.slotwise.timetable.Tracks
@import org.slotwise.web.internal.organiser.UploadForm
@import org.slotwise.web.internal.planning.Upload
@import org.slotwise.web.internal.planning.Uploads
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Uploads.Review review
@param Conference current
!{Upload upload = review.upload().orElse(null);}
@template.parts.page(frame = frame, content = @`
  <h1>${frame.title()}</h1>
  <div class="with-aside">
    <form id="reading" class="stack roomy" method="post" action="/organiser/files/review" data-sends>
      <input type="hidden" name="upload" value="${review.id()}">
      @if(upload == null)
        <p id="fault" class="notice bad">${Phrases.sentence(review.fault())}</p>
      @else
        !{List<Talk> talks = upload.parts().talks();}
        !{Ballots ballots = upload.conference().ballots();}
        <section class="card stack">
          <h2>Found ${upload.brings().isEmpty() ? "nothing new" : String.join(", ", upload.brings())}</h2>
          @for(String note : upload.notes())<p class="muted">${Phrases.sentence(note)}</p>@endfor
          @if(upload.parts().isSchedule())
            <label>Talks start
              <select name="free-starts">
                <option value="false">With a slot, in every room at once</option>
                <option value="true" selected="${upload.conference().step().isPresent()}">Whenever their room is open</option>
              </select>
            </label>
          @endif
          @if(!talks.isEmpty())
            <h3>The first talks</h3>
            <ul class="lines">
              @for(Talk talk : talks.subList(0, Math.min(3, talks.size())))
                <li>
                  <div><p dir="auto">${talk.title()}</p><p class="facts">@template.parts.facts(talk, Tracks.of(talks))</p></div>
                  @if(!talk.id().equals(talk.title()))<span class="muted">${talk.id()}</span>@endif
                </li>
              @endfor
            </ul>
          @endif
          @if(ballots.size() > 0)
            <h3>The first ballots</h3>
            <ul class="lines">
              @for(int i = 0; i < Math.min(3, ballots.size()); i++)
                <li><p class="muted"><b dir="auto">${ballots.attendee(i)}</b>: ${upload.sample(i)}</p></li>
              @endfor
            </ul>
          @endif
        </section>
        !{List<Talk> gone = upload.matches().gone();}
        !{List<Talk> fresh = upload.matches().fresh();}
        @if(!gone.isEmpty() && !fresh.isEmpty() && gone.size() * fresh.size() <= 10_000)
          <section id="gone" class="card stack">
            <div class="stack tight">
              <h2>Talks that the file does not have</h2>
              <p class="muted">If one has only changed its title, say so, and it keeps its votes, its place and its pin.</p>
            </div>
            @for(Talk old : gone)
              <input type="hidden" name="gone" value="${old.id()}">
              <label><bdi>${old.title()}</bdi>
                <select name="now">
                  <option value="">${review.choices().adds() ? "stays as it is" : "is dropped"}</option>
                  @for(Talk talk : fresh)<option value="${talk.id()}" selected="${upload.matches().isSame(talk, old)}">is now “${Phrases.isolated(talk.title())}”</option>@endfor
                </select>
              </label>
            @endfor
          </section>
        @endif
      @endif
      <section class="card stack">
        @if(!review.columns().isEmpty())
          <div class="stack tight">
            <h2>Columns</h2>
            <p class="muted">Change what a column means, and the file is read again.</p>
          </div>
          <div class="editor">
            <table id="columns">
              <thead><tr><th>Column</th><th class="wide-only">First value</th><th>Read as</th></tr></thead>
              <tbody>
                @for(InputColumn column : review.columns().subList(0, Math.min(200, review.columns().size())))
                  <tr>
                    <td><b dir="auto">${column.name()}</b> <small class="muted">${column.table()}</small></td>
                    <td class="muted wide-only" dir="auto">${column.sample()}</td>
                    <td>
                      <input type="hidden" name="heading" value="${UploadForm.heading(column)}">
                      <input type="hidden" name="understood" value="${column.meaning()}">
                      <select name="meaning" aria-label="${column.name()}">
                        @for(String meaning : Stream.concat(InputColumn.meanings().stream(), Stream.of(column.meaning())).distinct().sorted().toList())<option selected="${meaning.equals(column.meaning())}">${meaning}</option>@endfor
                      </select>
                    </td>
                  </tr>
                @endfor
              </tbody>
            </table>
          </div>
        @endif
        @template.organiser.readOptions(review.choices().options(), review.upload().isEmpty())
        <noscript><button class="button">Read again</button></noscript>
      </section>
    </form>
    <form class="card stack decision" method="post" action="/organiser/files/apply">
      <input type="hidden" name="upload" value="${review.id()}">
      @if(!current.talks().isEmpty() || !current.slots().isEmpty())
        <fieldset>
          <legend><h2>What is here already</h2></legend>
          <label class="check described"><input type="radio" form="reading" name="add" value="false" checked="${!review.choices().adds()}" data-sends><span>Replace it<small>With the parts that the files hold.</small></span></label>
          <label class="check described"><input type="radio" form="reading" name="add" value="true" checked="${review.choices().adds()}" data-sends><span>Add to it<small>Nothing is dropped.</small></span></label>
        </fieldset>
      @else
        <h2>Next</h2>
      @endif
      @if(upload == null)
        <p class="muted">Nothing has changed. Settle the question here, or correct the file and upload it again.</p>
        <div><a class="button" href="/organiser/files">Back to Files</a></div>
      @else
        @template.parts.list("warn", "What gives way", upload.losses())
        @if(upload.awaitsDraft() && upload.conference().slots().isEmpty())
          <p class="muted">A draft gets a grid that holds these talks. You can change it afterwards.</p>
          <div class="fields">
            <label>First day<input name="first-day" type="date"></label>
            <label>Rooms<input name="room-count" type="number" min="1" placeholder="Automatic"></label>
          </div>
        @endif
        <div class="row">
          @if(upload.awaitsDraft())<button class="button primary" name="draft" value="true">Make a draft</button>@endif
          <button class="button ${upload.awaitsDraft() ? "" : "primary"}">Use these files</button>
        </div>
        <p class="muted">Or <a href="/organiser/files">cancel</a>. Undo takes an upload back. Ballots cast here and published versions always stay.</p>
      @endif
    </form>
  </div>
`)
