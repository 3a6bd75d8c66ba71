package io.github.demography.internal.report.page;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import io.github.demography.internal.json.Members;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows templates the components of records, lists, texts, numbers and flags, and nothing else: no method and no class can be reached. */
final class RecordWrapper implements ObjectWrapper {
    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Number number) {
            return new SimpleNumber(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        if (value instanceof List<?> list) {
            return new SimpleSequence(list, this);
        }
        Map<String, Object> parts = Members.named(value);
        if (parts == null) {
            throw new TemplateModelException("a template cannot use this value");
        }
        return new TemplateHashModel() {
            @Override
            public @Nullable TemplateModel get(String key) throws TemplateModelException {
                return wrap(parts.get(key));
            }

            @Override
            public boolean isEmpty() {
                return parts.isEmpty();
            }
        };
    }
}
