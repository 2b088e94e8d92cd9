#include "formats/csv.hpp"

#include "core/text.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace murmuration {
namespace {

template <class Number, class... Format>
void append_digits(std::string& out, Number value, Format... format) {
    std::array<char, 48> digits;
    out.append(digits.data(),
               std::to_chars(digits.data(), digits.data() + digits.size(), value, format...).ptr);
}

template <class Real> void append_real(std::string& out, Real value) {
    // Left to itself, to_chars writes 100000 as 1e+05.
    if (std::abs(value) >= 1 && std::abs(value) < 1e15) {
        append_digits(out, value, std::chars_format::fixed);
    } else {
        append_digits(out, value);
    }
}

} // namespace

void append_number(std::string& out, double value) {
    append_real(out, value);
}

void append_number(std::string& out, float value) {
    append_real(out, value);
}

void append_number(std::string& out, std::int64_t value) {
    append_digits(out, value);
}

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

CsvWriter& CsvWriter::number(double value) {
    empty();
    if (std::isfinite(value)) {
        append_number(out_, value);
    }
    return *this;
}

CsvWriter& CsvWriter::number(float value) {
    empty();
    if (std::isfinite(value)) {
        append_number(out_, value);
    }
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value) {
    return value ? number(*value) : empty();
}

CsvWriter& CsvWriter::integer(std::int64_t value) {
    empty();
    append_number(out_, value);
    return *this;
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
