package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;

/** The folders {@code diode.run-1}, {@code diode.run-2} and so on beside a case file. */
final class NumberedFolders {
    private NumberedFolders() {}

    /** Numbers on from the highest number in use, so that the newest run is always the last in its series. */
    static Path makeNext(Path caseFile) throws InputException {
        long number = highestNumber(caseFile) + 1;
        try {
            while (!makeNew(numbered(caseFile, number))) {
                number++;
            }
            return numbered(caseFile, number);
        } catch (IOException e) {
            throw FolderClaim.unusable(numbered(caseFile, number), e);
        }
    }

    static Path newest(Path caseFile) throws InputException {
        return numbered(caseFile, Math.max(1, highestNumber(caseFile)));
    }

    private static Path numbered(Path caseFile, long number) {
        return caseFile.resolveSibling(prefix(caseFile) + number);
    }

    private static String prefix(Path caseFile) {
        return String.valueOf(caseFile.getFileName()).replaceFirst("(?i)\\.wpic$", "") + ".run-";
    }

    private static long highestNumber(Path caseFile) throws InputException {
        Pattern numbered = Pattern.compile(Pattern.quote(prefix(caseFile)) + "(\\d{1,9})");
        try (Stream<Path> siblings = Files.list(caseFile.toAbsolutePath().resolveSibling(""))) {
            return siblings.map(path -> numbered.matcher(String.valueOf(path.getFileName())))
                    .filter(Matcher::matches)
                    .mapToLong(match -> Long.parseLong(match.group(1)))
                    .max()
                    .orElse(0);
        } catch (IOException e) {
            throw FolderClaim.unusable(numbered(caseFile, 1), e);
        }
    }

    private static boolean makeNew(Path folder) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException takenMeanwhile) {
            return false;
        }
    }
}
