import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Makes the simulated dolphin records. Run it in this folder: {@code java SimulateDolphins.java}. */
final class SimulateDolphins {
    private static final int INDIVIDUALS = 1200;
    private static final double STUDY_YEARS = 45;
    private static final double DAY = 1 / 365.25;

    private SimulateDolphins() {}

    /** Siler's law, with more background mortality for males. */
    private static double hazard(double age, boolean female) {
        return 0.2 * StrictMath.exp(-0.8 * age) + (female ? 0.012 : 0.024) + 0.0004 * StrictMath.exp(0.15 * age);
    }

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(1);
        StringBuilder lives = new StringBuilder("id,sex,entry,time,event\n");
        StringBuilder births = new StringBuilder("mother,motherAge\n");
        for (int id = 1; id <= INDIVIDUALS; id++) {
            boolean female = random.nextBoolean();
            // Three in ten are first seen alive at some age; the others are born during the study.
            double entry = random.nextDouble() < 0.3 ? 25 * random.nextDouble() : 0;
            double lastSeen = entry + STUDY_YEARS * (entry > 0 ? 1 : random.nextDouble());
            double age = entry;
            boolean dead = false;
            while (!dead && age < lastSeen) {
                if (female && age >= 11 && age < 42 && random.nextDouble() < 0.21 * DAY) {
                    births.append(String.format(Locale.ROOT, "%d,%.2f\n", id, age));
                }
                dead = random.nextDouble() < hazard(age, female) * DAY;
                age += DAY;
            }
            lives.append(String.format(
                    Locale.ROOT, "%d,%s,%.3f,%.3f,%d\n", id, female ? "female" : "male", entry, age, dead ? 1 : 0));
        }
        Files.writeString(Path.of("src/main/demography/dolphins-simulated.csv"), lives);
        Files.writeString(Path.of("src/main/demography/dolphin-births-simulated.csv"), births);
    }
}
