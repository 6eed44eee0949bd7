package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.files.MatrixFile.Kind;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells from a name or a caption whether a matrix is a generator or a parity-check matrix. */
final class MatrixLabel {
    private static final Pattern SAYS_GENERATOR =
            Pattern.compile("(?i:generat(?:or|ing)[-_ ]?matrix|^\\W*(?:the )?generator\\W*$|matrix G\\b)|^\\W*G\\W*$");
    private static final Pattern SAYS_CHECKS =
            Pattern.compile("(?i:parity[-_ ]?check|check[-_ ]?matrix|matrix H\\b)|^\\W*H\\W*$");
    private static final Pattern SAYS_RELATED =
            Pattern.compile("(?i)\\b(?:from|dual|not|to|for|of|with)\\b.*\\b(?:generat|parity|check|matrix)");

    /**
     * Finds captions that say "generator" but may not mean G: a syndrome generator or the dual's generator is H, and a
     * remark about G is not a label.
     */
    private static final Pattern QUALIFIED =
            Pattern.compile("(?i)(?<!self.|resi|indivi)dual|perp|⊥|orthogonal|null.?space|kernel"
                    + "|(?:syndrome|parity|check|ecc)(?:.?bit)?s?.?gen|gen.{0,40}(?:syn|\\bsee\\b|elsewhere|omitted)"
                    + "|matrix(?: G)? (?:is|was|can|has) \\w");

    private static final int LONGEST_CAPTION = 200;

    private MatrixLabel() {}

    static Kind kindOfName(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        if (words.matches(".*(_t|transpose.*|poly.*)")) {
            return Kind.UNLABELLED;
        }
        if (words.matches("(.*_)?(h|hmat\\w*|pcm|parmat|parity_?check\\w*|check_?mat\\w*)\\d*(_.*)?")) {
            return Kind.PARITY_CHECK;
        }
        return words.matches("(.*_)?(g|gmat\\w*|gen|genmat\\w*|generator\\w*)\\d*(_.*)?")
                ? Kind.GENERATOR
                : Kind.UNLABELLED;
    }

    /**
     * Returns the kind that a caption names. One that mentions both kinds, or relates one to another, names neither.
     */
    static Kind kindOf(String caption) {
        if (caption.length() > LONGEST_CAPTION || SAYS_RELATED.matcher(caption).find()) {
            return Kind.UNLABELLED;
        }
        boolean generator = SAYS_GENERATOR.matcher(caption).find();
        return generator == SAYS_CHECKS.matcher(caption).find()
                ? Kind.UNLABELLED
                : generator ? Kind.GENERATOR : Kind.PARITY_CHECK;
    }

    static boolean isQualified(String label) {
        return QUALIFIED.matcher(label).find();
    }
}
