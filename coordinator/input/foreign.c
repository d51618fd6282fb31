#include "coordinator/input/foreign.h"

#include "common/utf8.h"

#include <string.h>
#include <strings.h>

#define WITH_PANDAS(read)                                                                          \
    "convert it with: python3 -c 'import sys, pandas; pandas." read                                \
    "(sys.argv[1]).to_json(sys.stdout, orient=\"records\", lines=True)' FILE > problems.jsonl"
#define WORKBOOK "save it as CSV, or convert it with: soffice --headless --convert-to csv FILE"
#define DOCUMENT "convert it with: pandoc --to gfm FILE -o problems.md"
#define PIPED(command)                                                                             \
    "pipe it through " command ", as in: " command " FILE | tracetree run - --db DB"
#define MARK(bytes) bytes, sizeof(bytes) - 1

// The first that fits is taken.
static const struct {
    const char *mark;
    size_t length, offset;
    const char *inside; // must occur too, unless NULL
    const char *description;
} binaries[] = {
    {MARK("PAR1\x15"), 0, NULL, "a Parquet file: " WITH_PANDAS("read_parquet")},
    {MARK("PAR1\0"), 0, NULL, "a Parquet file: " WITH_PANDAS("read_parquet")},
    {MARK("ARROW1"), 0, NULL, "an Arrow (Feather) file: " WITH_PANDAS("read_feather")},
    {MARK("\xFF\xFF\xFF\xFF"), 0, NULL,
     "an Arrow stream: convert it with: python3 -c 'import sys, pyarrow; pyarrow.ipc.open_stream("
     "sys.argv[1]).read_pandas().to_csv(\"problems.csv\", index=False)' FILE"},
    {MARK("PK\3\4"), 0, "opendocument.spreadsheet", "an OpenDocument workbook (ods): " WORKBOOK},
    {MARK("PK\3\4"), 0, "opendocument.text", "an OpenDocument text (odt): " DOCUMENT},
    {MARK("PK\3\4"), 0, "word/", "a Word document (docx): " DOCUMENT},
    {MARK("PK\3\4"), 0, "xl/", "an Excel workbook (xlsx): " WORKBOOK},
    {MARK("PK\3\4"), 0, NULL,
     "a zip archive: " PIPED("unzip -p") ". If it is a workbook, such as xlsx, save it as CSV"},
    {MARK("\xD0\xCF\x11\xE0"), 0, NULL,
     "an Excel workbook (xls) or another Office file: " WORKBOOK},
    {MARK("\x1F\x8B"), 0, NULL, "compressed with gzip: " PIPED("zcat")},
    {MARK("1AY&SY"), 4, "BZh", "compressed with bzip2: " PIPED("bzcat")},
    {MARK("\xFD"
          "7zXZ"),
     0, NULL, "compressed with xz: " PIPED("xzcat")},
    {MARK("\x28\xB5\x2F\xFD"), 0, NULL, "compressed with zstd: " PIPED("zstdcat")},
    {MARK("\x04\x22\x4D\x18"), 0, NULL, "compressed with lz4: " PIPED("lz4cat")},
    {MARK("7z\xBC\xAF"), 0, NULL, "a 7z archive: " PIPED("7z e -so")},
    {MARK("Rar!\x1A"), 0, NULL, "a RAR archive: " PIPED("unrar p -inul")},
    {MARK("ustar\0"), 257, NULL, "a tar archive: " PIPED("tar -xOf")},
    {MARK("ustar  \0"), 257, NULL, "a tar archive: " PIPED("tar -xOf")},
    {MARK("SQLite format 3\0"), 0, NULL,
     "an SQLite database. A campaign's store goes after --db; convert any other with: sqlite3 "
     "-header -csv FILE 'SELECT * FROM TABLE' > problems.csv"},
    {MARK("%PDF-"), 0, NULL,
     "a PDF document: take its text with pdftotext -layout FILE, and keep the laws"},
    {MARK("\x80\x04\x95"), 0, NULL,
     "a Python pickle: if you trust it, " WITH_PANDAS("read_pickle")},
    {MARK("\x80\x05\x95"), 0, NULL,
     "a Python pickle: if you trust it, " WITH_PANDAS("read_pickle")},
    {MARK("\x89HDF"), 0, NULL, "an HDF5 file: " WITH_PANDAS("read_hdf")},
    {MARK("\x93NUMPY"), 0, NULL,
     "a NumPy array: convert it with: python3 -c 'import sys, numpy; numpy.savetxt(\"pairs.tsv\", "
     "numpy.load(sys.argv[1]), \"%d\", \"\\t\")' FILE"},
    {MARK("\x89PNG"), 0, NULL, "a PNG image: type its laws into a text file, one a line"},
    {MARK("\xFF\xD8\xFF"), 0, NULL, "a JPEG image: type its laws into a text file, one a line"},
};

const char *foreign_binary(const char *bytes, size_t length) {
    // A Parquet file also ends with its mark, whatever comes second.
    if (length >= 8 && memcmp(bytes, "PAR1", 4) == 0 && memcmp(bytes + length - 4, "PAR1", 4) == 0)
        return binaries[0].description;
    for (size_t i = 0; i < sizeof binaries / sizeof *binaries; i++) {
        const char *inside = binaries[i].inside;
        if (length >= binaries[i].offset + binaries[i].length &&
            memcmp(bytes + binaries[i].offset, binaries[i].mark, binaries[i].length) == 0 &&
            (!inside || memmem(bytes, length, inside, strlen(inside))))
            return binaries[i].description;
    }
    return NULL;
}

#define WEB_PAGE "an HTML page: download the raw file that it shows, or " DOCUMENT
#define YAML "YAML: convert it with: yq . FILE > problems.json"
#define SMT "SMT-LIB: write its axioms and its goal on one line, as in A, B => C, or as TPTP"

// A mark begins one of the first lines.
static const struct {
    const char *mark, *description;
} texts[] = {
    {"version https://git-lfs", "a Git LFS pointer, not the data: fetch that with git lfs pull"},
    {"<!doctype html", WEB_PAGE},
    {"<html", WEB_PAGE},
    {"<table", WEB_PAGE},
    {"<?xml", "XML: " WITH_PANDAS("read_xml")},
    {"{\\rtf", "an RTF document: save it as plain text, or " DOCUMENT},
    {"\\documentclass", "a LaTeX document: copy its laws into a file, one a line, or " DOCUMENT},
    {"\"cell_type\"", "a Jupyter notebook: convert it with: jupyter nbconvert --to markdown FILE"},
    {"(set-logic", SMT},
    {"(declare-", SMT},
    {"%YAML", YAML},
    {"- law:", YAML},
    {"- id:", YAML},
    {"- lhs:", YAML},
    {"- source:", YAML},
    {"- equation1:", YAML},
    {"- eq1_id:", YAML},
    {"[[problem", "TOML: convert it with: tomlq '.[]' FILE > problems.json"},
};

const char *foreign_text(const char *opening) {
    enum {
        LINES = 20
    };
    for (int line = 0; line < LINES && *opening; line++, opening += strcspn(opening, "\n")) {
        opening += utf8_space(opening);
        for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
            if (strncasecmp(opening, texts[i].mark, strlen(texts[i].mark)) == 0)
                return texts[i].description;
    }
    return NULL;
}
