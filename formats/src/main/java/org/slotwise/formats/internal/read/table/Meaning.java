package org.slotwise.formats.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.formats.internal.read.text.Text;

/**
 * What a column can hold, with the names that it goes by, the most telling first. A name ending in
 * {@code *} stands for itself with id, code or number after it, and then for itself alone.
 */
public enum Meaning {
  ATTENDEE(
      "attendee* participant* voter* person* user* member* reviewer* bidder* respondent* student* agent* delegate* visitor* teilnehmer* votant participante ballot*"),
  EMAIL(
      "email emailaddress attendeeemail participantemail voteremail revieweremail youremail youremailaddress mail emailadresse adresseemail adressedemessagerie correoelectronico direcciondecorreoelectronico username nutzername"),
  ATTENDEE_NAME(
      "attendeename participantname votername personname membername reviewername yourname fullname whatisyourname who"),
  NAME("name nom nombre naam"),
  GIVEN_NAME("givenname firstname first vorname prenom"),
  FAMILY_NAME("familyname lastname surname last nachname"),
  TIMESTAMP(
      "completiontime timestamp submittedat submitted datesubmitted submissiontime votedat updated created createdat zeitstempel horodateur horodatage marcatemporal tijdstempel informazionicronologiche carimbodedatahora fertigstellungszeit heuredefin horadefinalizacion"),
  ID("id identifier code number no nr"),
  TALK(
      "talk* abstract* submission* paper* proposal* session* event* item* presentation* contribution* alternative* candidate* project* workshop* lecture* course* vortrag* beitrag expose charla"),
  TALK_LIST(
      "talks talkids sessions papers items choices favourites favorites picks likes wishes approved approvals selected selection votes preferences ranking vortrage"),
  TITLE(
      "title talktitle proposaltitle sessiontitle papertitle submissiontitle abstracttitle presentationtitle eventtitle talkname sessionname titel titre titulo titeldereinreichung titredelaproposition"),
  SCORE(
      "score rating utility points bid vote stars interest value answer response grade mark punkte bewertung puntuacion"),
  /** Numbers that some people use for scores and others for ranks. */
  PREFERENCE("preference pref priority choice"),
  RANK("rank ranking rang"),
  WEIGHT("weight gewicht poids"),
  POSITION("position pos"),
  CONFLICT("conflict"),
  SPEAKERS(
      "speakers speakernames speaker speakername presenters presenter presentername presenternames authors author persons referent referenten vortragende intervenants ponentes"),
  SPEAKER_IDS("speakerids speakerid presenterid presenterids authorid authorids"),
  TRACK("track trackname trackid topic theme stream"),
  MINUTES(
      "minutes duration length mins durationminutes durationmin lengthminutes scheduledduration dauer duree duracion"),
  REQUIRED("required mandatory mustrun"),
  GROUP("group groupid gruppe"),
  NEEDS("needs requirements requires"),
  DESCRIPTION("abstract description summary zusammenfassung beschreibung resume"),
  STATE("proposalstate state status decision statusdereinreichung"),
  SLOT("slot* timeslot* period*"),
  START("start starttime startsat starts begin begins from beginn debut inicio"),
  END("end endtime endsat ends finish until to ende fin"),
  TIME("time times zeit uhrzeit"),
  DATE("date day datum tag jour fecha"),
  TIME_ZONE("timezone zone tz"),
  BLOCK("block*"),
  ROOM_IDS("roomids roomnames"),
  ROOMS("rooms roomcount numberofrooms raume salles"),
  ROOM("room* roomname raum saal salle sala hall location"),
  CAPACITY("capacity seats size maxcapacity kapazitat platze capacite capacidad"),
  FEATURES("features equipment facilities ausstattung"),
  RULE("rule ruletype constraint regel"),
  SUBJECT("subject"),
  TARGET("target targets"),
  /** Beside votes, these say nothing about any talk. */
  REMARK(
      "comment comments notes note remarks feedback affiliation organisation organization company country total sum average totalpoints totalscore quizfeedback lastmodifiedtime startzeit heurededebut");

  private final String spelledOut;

  Meaning(String spelledOut) {
    this.spelledOut = spelledOut;
  }

  List<String> names() {
    var names = new ArrayList<String>();
    var bare = new ArrayList<String>();
    for (String word : Text.words(spelledOut)) {
      if (word.endsWith("*")) {
        String noun = word.substring(0, word.length() - 1);
        for (String suffix : List.of("id", "code", "number", "no", "nr")) {
          names.add(noun.concat(suffix));
        }
        bare.add(noun);
      } else {
        bare.add(word);
      }
    }
    names.addAll(bare);
    return names;
  }
}
