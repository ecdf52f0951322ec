package org.dhatim.fastexcel;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.NullMarked;

/**
 * A workbook without the time of its creation, so that the same request always gives the same bytes. The library has no
 * setting for that, and the method that writes the time can be overridden only from its own package.
 */
@NullMarked
public final class UndatedWorkbook extends Workbook {
    private static final String PROPERTIES = """
            <?xml version="1.0" encoding="UTF-8"?>\
            <coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"/>""";

    public UndatedWorkbook(OutputStream out, String application) {
        super(out, application, null);
    }

    @Override
    void writeFile(String name, ThrowingConsumer<Writer> content) throws IOException {
        super.writeFile(name, name.equals("docProps/core.xml") ? writer -> writer.append(PROPERTIES) : content);
    }
}
