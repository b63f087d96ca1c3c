package bravo.mt.cli;

import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.pipeline.run.ExperimentSchema;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;

/** Checks YAML against a JSON Schema, as an editor does. */
record Schemas(Schema schema) {
    static Schemas of(String json) {
        return new Schemas(
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(json));
    }

    static Schemas ofExperiments() throws IOException {
        return of(ExperimentSchema.json(new PluginCatalog(List.of())));
    }

    List<String> faults(String yaml) {
        return schema.validate(yaml, InputFormat.YAML).stream()
                .map(Object::toString)
                .toList();
    }
}
