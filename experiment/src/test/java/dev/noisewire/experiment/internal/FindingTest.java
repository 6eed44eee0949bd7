package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            code: [none, hamming-7-4], noise: 'bsc:p=1e-3'|lowest with hamming-7-4. It is 8.97e-6 by exact theory, against 1.00e-3 with no code, which is about 110 times as high.
            code: [none, golay-23-12], noise: ['bsc:p=1e-3', 'gilbert-elliott:ber=1e-3,mean-burst=500']|lowest with golay-23-12 on bsc (p = 1e-3)
            code: hamming-7-4, parity: [even, odd], noise: 'bsc:p=1e-3'|No one setting has a clearly lower residual BER
            code: [none, hamming-7-4], noise: 'burst:length=2,every=99'|cannot be ranked
            code: [none, hamming-7-4], noise: 'awgn:ebn0-db=4,5,6,7'|hamming-7-4 is clearly better than no code only from Eb/N0 = 6 dB on
            code: none, noise: 'bsc:p=1e-9', frame.payload: [1024, 1100], link.rate: 1.05e6, plot: throughput|only just ahead of
            """)
    void claimsWhatTheBoundsShowAndNoMore(String yaml, String words) {
        assertThat(String.join(" ", Runs.theory(yaml).finding())).contains(words);
    }
}
