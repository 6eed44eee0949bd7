package dev.noisewire.experiment.internal.result;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.stats.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
    /** Takes "meets merit-low merit-high", with a ? for what is not known, and a ? after the bounds if they hold no value. */
    private static Ranking.Candidate candidate(int index, String text) {
        String[] words = text.strip().split(" ", -1);
        Interval merit = new Interval(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
        Evidence evidence = new Evidence(
                merit, Optional.of(merit.low()).filter(any -> words.length == 3), Evidence.Basis.MEASUREMENT);
        return new Ranking.Candidate(
                index, evidence, Optional.of(words[0].equals("yes")).filter(any -> !words[0].equals("?")), evidence, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   yes .5 .6, yes .3 .4, no .9 .9     | true false false
   yes .5 .6, yes .55 .7              | true true
   yes .5 .5, ? .9 .9                 | null null
   yes .5 .5, ? .4 .4                 | true false
   yes .5 .5, yes .1 .9 ?             | null null
   yes .5 .9 ?, yes .1 .4 ?           | true false
   yes 0 .9 ?                         | null
   yes 0 1e-4, no .9 .9               | false false
   """)
    void claimsOnlyWhatTheBoundsShow(String settings, String chosen) {
        String[] each = settings.split(",", -1);
        List<Ranking.Candidate> candidates = IntStream.range(0, each.length)
                .mapToObj(i -> candidate(i, each[i]))
                .toList();
        Ranking ranking = new Ranking(candidates);
        assertThat(candidates.stream()
                        .map(one -> String.valueOf(ranking.chosen(one).orElse(null)))
                        .collect(joining(" ")))
                .isEqualTo(chosen);
    }
}
