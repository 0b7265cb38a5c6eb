package townsfolk.cli.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import townsfolk.cli.files.Release;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;

/**
 * A frame as an Apache Parquet file. A column of levels is a dictionary and its codes already, so the pages are laid out
 * here, and only the metadata is left to the library, whose full writer needs Hadoop.
 */
final class ParquetFile {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);
    private static final int GROUP_ROWS = 1 << 18;

    private final OutputStream out;
    private long position;
    private long plainBytes;

    private ParquetFile(OutputStream out) {
        this.out = out;
    }

    static void write(Frame frame, Function<Column, ValueType> typeOf, OutputStream out) throws IOException {
        ParquetFile file = new ParquetFile(out);
        List<ValueType> types = frame.columns().stream().map(typeOf).toList();
        List<SchemaElement> schema =
                new ArrayList<>(List.of(new SchemaElement("schema").setNum_children(types.size())));
        for (int c = 0; c < types.size(); c++) {
            SchemaElement field = new SchemaElement(frame.columns().get(c).name())
                    .setType(physical(types.get(c)))
                    .setRepetition_type(FieldRepetitionType.OPTIONAL);
            schema.add(
                    types.get(c) == ValueType.TEXT
                            ? field.setConverted_type(ConvertedType.UTF8)
                                    .setLogicalType(LogicalType.STRING(new StringType()))
                            : field);
        }
        file.put(MAGIC);
        List<RowGroup> groups = new ArrayList<>();
        for (int from = 0; from < frame.size(); from += GROUP_ROWS) {
            int to = Math.min(frame.size(), from + GROUP_ROWS);
            List<ColumnChunk> chunks = new ArrayList<>();
            for (int c = 0; c < types.size(); c++) {
                chunks.add(file.chunk(frame.columns().get(c), types.get(c), from, to));
            }
            groups.add(new RowGroup(
                    chunks,
                    chunks.stream()
                            .mapToLong(chunk -> chunk.meta_data.total_uncompressed_size)
                            .sum(),
                    (long) to - from));
        }
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(1, schema, frame.size(), groups).setCreated_by("townsfolk version " + Release.NUMBER),
                footer);
        file.put(footer.toByteArray());
        file.put(ParquetPages.littleEndian(footer.size(), Integer.BYTES));
        file.put(MAGIC);
    }

    private static Type physical(ValueType type) {
        return switch (type) {
            case BOOLEAN -> Type.BOOLEAN;
            case INTEGER -> Type.INT64;
            case DECIMAL -> Type.DOUBLE;
            case TEXT -> Type.BYTE_ARRAY;
        };
    }

    private ColumnChunk chunk(Column column, ValueType type, int from, int to) throws IOException {
        ParquetPages pages = ParquetPages.of(column, type, from, to);
        boolean coded = pages.entries() > 0;
        long start = position;
        plainBytes = 0;
        if (coded) {
            page(
                    new PageHeader()
                            .setType(PageType.DICTIONARY_PAGE)
                            .setDictionary_page_header(new DictionaryPageHeader(pages.entries(), Encoding.PLAIN)),
                    pages.dictionary());
        }
        long dataStart = position;
        Encoding encoding = coded ? Encoding.RLE_DICTIONARY : Encoding.PLAIN;
        page(
                new PageHeader()
                        .setType(PageType.DATA_PAGE)
                        .setData_page_header(new DataPageHeader(to - from, encoding, Encoding.RLE, Encoding.RLE)),
                pages.data());
        ColumnMetaData metadata = new ColumnMetaData(
                physical(type),
                Stream.of(Encoding.PLAIN, Encoding.RLE, encoding).distinct().toList(),
                List.of(column.name()),
                CompressionCodec.GZIP,
                (long) to - from,
                plainBytes,
                position - start,
                dataStart);
        return new ColumnChunk(0).setMeta_data(coded ? metadata.setDictionary_page_offset(start) : metadata);
    }

    private void page(PageHeader header, byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Gzip gzip = new Gzip(packed)) {
            gzip.write(content);
        }
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        Util.writePageHeader(
                header.setUncompressed_page_size(content.length).setCompressed_page_size(packed.size()), head);
        put(head.toByteArray());
        put(packed.toByteArray());
        plainBytes += head.size() + content.length;
    }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
