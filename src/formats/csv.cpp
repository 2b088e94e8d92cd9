#include "formats/csv.hpp"

#include "core/text.hpp"

namespace murmuration {

CsvWriter& CsvWriter::text(std::string_view value) {
    empty();
    const bool needs_quotes = value.find_first_of(",;\"\t\r\n") != std::string_view::npos;
    const bool looks_like_formula =
        trimmed(value).find_first_of("=+-@") == 0 || value.find_first_of("\t\r") == 0;
    out_ += needs_quotes ? "\"" : "";
    out_ += looks_like_formula ? "'" : "";
    for (const char c : value) {
        out_.append(c == '"' ? 2 : 1, c);
    }
    out_ += needs_quotes ? "\"" : "";
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value) {
    return value ? number(*value) : empty();
}

CsvWriter& CsvWriter::empty() {
    if (row_started_) {
        out_ += ',';
    }
    row_started_ = true;
    return *this;
}

CsvWriter& CsvWriter::end_row() {
    out_ += '\n';
    row_started_ = false;
    return *this;
}

} // namespace murmuration
