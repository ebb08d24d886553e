package org.slotwise.web.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class QrCodeTest {
  private static final int SCALE = 6;

  @Test
  void theDrawnCodeScansToItsLink() throws ReaderException {
    String svg = QrCode.svg("https://vote.example.org/");
    int side = SCALE * Integer.parseInt(svg.replaceAll("(?s).*viewBox=\"0 0 (\\d+).*", "$1"));
    int[] pixels = new int[side * side];
    Arrays.setAll(
        pixels,
        i ->
            svg.contains("M" + (i % side / SCALE) + " " + (i / side / SCALE) + "h")
                ? 0xFF000000
                : 0xFFFFFFFF);

    var picture = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels)));

    assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo("https://vote.example.org/");
  }
}
