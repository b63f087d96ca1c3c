package example;

import bravo.mt.api.search.Decoder;
import bravo.mt.testkit.DecoderContract;

class MonotoneDecoderTest extends DecoderContract {
    @Override
    protected Decoder plugin() {
        return new MonotoneDecoder();
    }
}
