import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Java's answers, for compare-dialects.js. */
class Original {
  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> {
      String[] cells = line.split("\t");
      DateTimeFormatter pattern = DateTimeFormatter.ofPattern(cells[2], Locale.US);
      String text = pattern.format(Instant.ofEpochMilli(Long.parseLong(cells[0])).atZone(ZoneId.of(cells[1])));
      String read = "";
      try {
        read += ZonedDateTime.parse(text, pattern).toInstant().toEpochMilli();
      } catch (DateTimeException holdsNoMoment) {
        read = "-";
      }
      System.out.println(text + "\t" + read);
    });
  }
}
