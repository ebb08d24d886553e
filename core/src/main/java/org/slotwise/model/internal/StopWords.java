package org.slotwise.model.internal;

import java.util.List;
import java.util.Set;

/** The words of grammar in English, German, French, Spanish, Portuguese, Italian and Dutch. */
final class StopWords {
  private static final Set<String> WORDS =
      Set.copyOf(
          List.of(
              """
              about above across after again against all along also although am among an and any
              are around as at be because been before being below between beyond both but by can
              could did do does doing don down during each either even ever every few for from
              further get gets had has have having he her here him his how however if in into is
              isn it its just let like ll made make makes many may me might more most much must my
              no nor not now of off often on once one only onto or other our ours out over own re
              same she should since so some such than that the their them then there these they
              this those through thus to too toward towards two under until up upon us use used
              uses using ve versus very via vs was we well were what when where whether which
              while who whom whose why will with within without would yet you your
              almost already always another anyway away behind beside else enough everyone
              everything instead later less never nobody nothing really something still
              aber als auch auf aus bei das dass dem den der des die diese diesem dieser durch ein
              eine einem einen einer eines es für ich ihr im ist kann man mit nach nicht noch oder
              sich sie sind über um und uns vom von vor warum werden wie wir wird zu zum zur
              au aux avec ce ces cette comment dans de du elle en est et il la le les leur mais ne
              nos notre nous ou par pas plus pour qu que qui sa se ses sont sur un une vos votre vous
              al como cómo con del desde el entre esta este las lo los más para pero por qué sin
              sobre su sus tu una
              ao com da dos em mais na nas não os sem seu sua uma
              alla che dei della delle di gli nel nella non per sono tra
              aan bij dat dit een het hoe je met naar niet om op te van voor wat zijn"""
                  .split("\\s+", -1)));

  private StopWords() {}

  static boolean contains(String lowerCase) {
    return WORDS.contains(lowerCase);
  }
}
