package org.slotwise.web.internal.view;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.util.Map;

/** Draws a link as a QR code in SVG, which stays sharp on a poster or a slide. */
public final class QrCode {
  private QrCode() {}

  public static String svg(String link) {
    BitMatrix modules = encode(link);
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y)) {
          path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges">\
        <rect width="%1$s" height="%1$s" fill="#fff"/><path d="%2$s"/></svg>
        """
        .formatted(modules.getWidth(), path);
  }

  private static BitMatrix encode(String link) {
    try {
      var hints = Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M);
      return new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, 0, 0, hints);
    } catch (WriterException e) {
      throw new IllegalArgumentException("Too long for a QR code: " + link, e);
    }
  }
}
