package dev.runoff.web;

import dev.runoff.json.RequestReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Reads JSON request bodies through the strict reader, in place of Spring's own binding. */
@Component
class RequestConverter extends AbstractHttpMessageConverter<Object> {
    private final RequestReader reader;

    RequestConverter(RequestReader reader) {
        super(MediaType.APPLICATION_JSON, MediaType.valueOf("application/*+json"));
        this.reader = reader;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord();
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return reader.read(message.getBody().readAllBytes(), type);
    }

    @Override
    protected void writeInternal(Object request, HttpOutputMessage message) {
        throw new UnsupportedOperationException("requests are only read");
    }
}
