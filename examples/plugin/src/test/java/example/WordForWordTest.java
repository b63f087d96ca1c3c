package example;

import bravo.mt.api.search.EngineTrainer;
import bravo.mt.testkit.EngineContract;

class WordForWordTest extends EngineContract {
    @Override
    protected EngineTrainer plugin() {
        return new WordForWord();
    }

    @Override
    protected boolean isGeneral() {
        return true;
    }
}
