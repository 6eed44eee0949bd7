package dev.noisewire.core.internal.sampling;

import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.crc.CrcDistance;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;

/**
 * The fewest wrong symbols that each outcome needs. Conditioning on fewer would waste frames, and assuming more would
 * make an upper bound false.
 *
 * @param failing hits that make a codeword fail
 * @param miscorrected hits that bring it within the decoder's reach of another
 * @param undetected hits that make it another
 * @param passingAlone hits with which one codeword's wrong data might pass the checksum, or 0 if none can
 * @param passingTogether the fewest failed codewords, from two up, whose wrong data might pass it
 */
record MinimumHits(int failing, int miscorrected, int undetected, int passingAlone, int passingTogether) {
    static MinimumHits of(LinkSettings link) {
        Code code = link.code();
        int corrects = Stage.of(link).radius();
        int miscorrected = code.distance() - corrects;
        if (link.crc().isEmpty()) {
            return new MinimumHits(corrects + 1, miscorrected, code.distance(), miscorrected, 0);
        }
        Crc crc = link.crc().get();
        FrameSize size = FrameSize.of(link);
        int k = code.dataBits();
        // crc32c reads each byte's bits in reverse, so a codeword's bits are not adjacent in its order.
        boolean scattered = FrameCheck.isCrc32c(crc);
        int wrongBits = CrcDistance.inBlocks(crc, scattered ? size.checkedBits() : Math.min(k, size.checkedBits()), 1);
        int codewords = scattered ? (int) Bits.ceilDiv(wrongBits, k) : CrcDistance.inBlocks(crc, size.codewords(), k);
        // A flagged codeword keeps its wrong symbols, and a miscorrected one gains as many as the decoder corrects.
        int wrongSymbols = (int) Bits.ceilDiv(wrongBits, code.symbolBits());
        int alone = Math.max(corrects + 1, Math.min(wrongSymbols, Math.max(miscorrected, wrongSymbols - corrects)));
        return new MinimumHits(
                corrects + 1, miscorrected, code.distance(), codewords > 1 ? 0 : alone, Math.max(2, codewords));
    }
}
