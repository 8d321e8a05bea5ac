// Reads an envelope in hexadecimal from each line, and prints it as e2e/protoc.test.ts expects.
import com.google.protobuf.DiscardUnknownFieldsParser;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Scanner;
import vgcs.AInterface.Clear;
import vgcs.EnvelopeOuterClass.Envelope;

public class Echo {
  public static void main(String[] args) throws Exception {
    HexFormat hex = HexFormat.of();
    for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
      Envelope envelope = DiscardUnknownFieldsParser.wrap(Envelope.parser()).parseFrom(hex.parseHex(lines.nextLine()));
      Clear clear = envelope.getClearCommand();
      System.out.printf(
          Locale.ROOT,
          "%s %s %d %d%n",
          envelope.getBodyCase().name().toLowerCase(Locale.ROOT),
          hex.formatHex(envelope.toByteArray()),
          Integer.toUnsignedLong(clear.getConnection()),
          clear.getCauseValue());
    }
  }
}
